// The fragments that name the views, and links to them.
import { findTable } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { code, link } from "atlas/parts.js";
import { typeset } from "atlas/words.js";

/** A fragment that names nothing in the atlas. The message never repeats the fragment. */
export class NotInAtlas extends Error {}

/**
 * @param {string} table
 * @param {SpelledPlacement | null} [placement]
 */
export const tableFragment = (table, placement) =>
  `#table/${table}${placement ? `?path=${placement.path}&start=${placement.start}` : ""}`;

/** @param {string} table */
export function tableLink(table) {
  const name = findTable(table)?.name;
  return link(tableFragment(table), code(table), name && [" ", html("b", {}, name)]);
}

/** @param {Step} step */
export const stepLink = (step) => link(`#paper/${step.id}`, typeset(step.title));

/**
 * Links to a view for each of the subjects that it has.
 * @param {string} view
 * @param {[subject: string, label: Child][]} choices
 * @param {string} chosen
 */
export const chooser = (view, choices, chosen) =>
  html(
    "ul",
    { class: "inline chooser", "aria-label": "Agents" },
    choices.map(([subject, label]) =>
      html(
        "li",
        {},
        html(
          "a",
          { href: `#${view}/${subject}`, "aria-current": subject === chosen && "true" },
          label,
        ),
      ),
    ),
  );

/**
 * @param {{table: string}} choice
 * @returns {[string, Child]}
 */
export const tableChoice = ({ table }) => [table, findTable(table)?.name ?? code(table)];

/** @param {string} title */
export const retitle = (title) => (document.title = `${title} · dualmem atlas`);

/**
 * The whole number that the fragment gives for `name`, if it gives any.
 * @param {URLSearchParams} query
 * @param {string} name
 * @param {number} least
 * @param {number} most
 */
export function numberIn(query, name, least, most) {
  const text = query.get(name);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new NotInAtlas(`In the address, “${name}” must be a number from ${least} to ${most}.`);
}
