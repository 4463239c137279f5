// One agent to watch and to change. The atlas opens on it, with X.
import { explainCertificate } from "atlas/certificate.js";
import { data, findStep, findTable } from "atlas/data.js";
import { fill, html, set } from "atlas/dom.js";
import { drawTable } from "atlas/draw_table.js";
import { drawGrowth } from "atlas/growth.js";
import { retitle, stepLink, tableLink } from "atlas/links.js";
import { spellAgent, spellPlacement, spellTable } from "atlas/notation.js";
import { aside, button, code, command, heading, paragraph, section } from "atlas/parts.js";
import { advance, here } from "atlas/place.js";
import { createPlayer } from "atlas/player.js";
import { createPresets } from "atlas/presets.js";
import { createTableEditor } from "atlas/table_editor.js";
import { asArguments, drawVerdict, shortVerdict } from "atlas/verdict.js";
import { addVersion, openVersion, travelAskedBy, versionAt } from "atlas/versions.js";
import { count, describe } from "atlas/words.js";
import { shown, withGadgetEdit } from "atlas/work.js";
import { fragmentOf, workAskedFor } from "atlas/work_address.js";

function theorem() {
  const open = data.tables.filter(({ verdict }) => verdict === "undecided").length;
  return heading(
    "Theorem 3 of “Tree exploration in dual-memory model”",
    open === 0
      ? "With one bit at the agent and one dirty bit at each node, an adversary can force Ω(n²) moves on a path"
      : `With ${count(open, "table")} undecided, this page does not prove the theorem`,
    "It sets the bits of the n nodes, their ports and the start. The agent must visit every node.",
  );
}

/**
 * @param {Agent} agent
 * @param {TableRecord | undefined} record
 * @param {SpelledPlacement} placement
 */
function commands(agent, record, { path, start }) {
  const subject = asArguments(agent);
  const walk = `${subject} --path ${path} --start ${start}`;
  const proof = [record?.certificate, record?.upper?.certificate].filter(Boolean).join("\n");
  return [
    section(
      "Reproduce it",
      command("The verdict", `dualmem inspect ${subject}`),
      proof && command("Check the proof", `dualmem-check --leaf '${proof}'`),
      command("The walk above", `dualmem run ${walk}`),
      record?.lower && command("A longer walk", `dualmem adversary ${subject} --nodes 100`),
      record?.paper_case && command("The paper’s step", `dualmem paper ${record.paper_case}`),
    ),
    section(
      "Take it into a paper",
      aside(
        "The gadget is the one in the player. The file’s ending picks the format: .tex for TikZ, ",
        ".svg or .dot. For a one-bit table, ",
        code("--labels paper"),
        " writes a, v and p.",
      ),
      command("The diagram", `dualmem figure table ${subject} --out table.tex`),
      command("The gadget", `dualmem figure gadget ${walk} --out gadget.tex`),
      command("The walk", `dualmem figure walk ${walk} --out walk.svg`),
    ),
  ];
}

/** @param {TableRecord} record */
function evidence(record) {
  const step = findStep(record.paper_case);
  return [
    html(
      "div",
      { class: "halves" },
      section(
        "The certificate",
        explainCertificate(record),
        step && paragraph("In the paper: ", stepLink(step), "."),
      ),
      section("Moves against n", drawGrowth(record)),
    ),
    section(
      "Relabellings",
      aside("With symbols, ports or states other than A renamed, these tables behave alike."),
      html(
        "ul",
        { class: "inline" },
        record.relabellings.map((other) => html("li", {}, tableLink(other))),
      ),
    ),
  ];
}

/** @param {Agent} agent */
function nameOf({ table }) {
  const name = findTable(spellTable(table))?.name;
  return name ? `${name} = ` : "";
}

/**
 * What is above a control may grow or shrink, and must not push it from under the finger.
 * @param {Element} anchor
 * @param {() => void} redraw
 */
function steadily(anchor, redraw) {
  const { top } = anchor.getBoundingClientRect();
  redraw();
  if (top < innerHeight) scrollBy(0, anchor.getBoundingClientRect().top - top);
}

/**
 * Without a subject the view is the opening one: the theorem, and X on its way. Every edit makes a
 * new version of the work and a new entry in the history, so both Undo and Back take it back.
 * @param {Visit} visit
 * @returns {Page}
 */
export function tableView({ subject, query, signal }) {
  const opens = subject === "" || Boolean(here().hasTheorem);
  const isFresh = here().version === undefined;
  let version = openVersion(() => workAskedFor(subject || "X", query));
  let now = shown(versionAt(version).work);
  here().hasTheorem = opens;

  const [about, diagram, below, reproduce] = ["about", "", "", ""].map((name) =>
    html("div", { class: name || undefined }),
  );
  const summary = html("p", {});
  const [undo, redo] = [button("Undo", () => travel("undo")), button("Redo", () => travel("redo"))];
  const editor = createTableEditor((change) => edit(change, editor.element));
  const presets = createPresets((change) => edit(change, presets.element));
  let transitions = drawTable(now.agent.table);
  const player = createPlayer(signal, {
    edit: (one) => edit((work) => withGadgetEdit(work, now.placement, one), player.frame),
    reads(entry) {
      editor.mark(entry);
      transitions.mark(entry);
    },
  });

  const stage = html("div", { class: "stage" }, player.element, presets.element, player.help);
  const edits = html("div", { class: "edits" }, summary, undo, redo);

  const record = () => (now.agent.rule ? undefined : findTable(spellTable(now.agent.table)));
  const title = () => nameOf(now.agent) + spellAgent(now.agent);

  function showAgent() {
    const [{ agent }, known] = [now, record()];
    transitions = drawTable(agent.table);
    fill(
      about,
      html(opens ? "h2" : "h1", {}, nameOf(agent), code(spellAgent(agent))),
      drawVerdict(agent),
    );
    fill(diagram, transitions.element);
    fill(below, known && evidence(known));
    editor.show(agent);
  }

  /** @param {number} time */
  function showWalk(time) {
    const walk = player.show(now, time);
    presets.show(now);
    const outcome = walk.outcome === "loops" ? "loops" : describe(walk);
    fill(summary, shortVerdict(now.agent), html("span", {}, `Here it ${outcome}.`));
    fill(reproduce, commands(now.agent, record(), spellPlacement(now.placement)));
    set(undo, { "aria-disabled": versionAt(version).undo === undefined && "true" });
    set(redo, { "aria-disabled": versionAt(version).redo === undefined && "true" });
  }

  /**
   * @param {number} next
   * @param {Element} anchor
   */
  function turnTo(next, anchor) {
    const [before, { work }] = [spellAgent(now.agent), versionAt(next)];
    now = shown(work);
    advance(fragmentOf(work, now));
    here().version = version = next;
    retitle(title());
    steadily(anchor, () => {
      if (spellAgent(now.agent) !== before) showAgent();
      showWalk(0);
    });
  }

  /**
   * @param {Change} change
   * @param {Element} anchor
   */
  function edit(change, anchor) {
    const { work } = versionAt(version);
    const changed = change(work);
    if (JSON.stringify(changed) === JSON.stringify(work)) presets.show(now);
    else turnTo(addVersion(version, changed), anchor);
  }

  /** @param {"undo" | "redo"} way */
  function travel(way) {
    const next = versionAt(version)[way];
    if (next !== undefined) turnTo(next, editor.element);
  }

  document.addEventListener(
    "keydown",
    (event) => {
      const way = travelAskedBy(event);
      if (!way) return;
      event.preventDefault();
      travel(way);
    },
    { signal },
  );

  showAgent();
  showWalk(here().time ?? 0);
  if (opens && isFresh && !matchMedia("(prefers-reduced-motion: reduce)").matches) player.play();
  return {
    title: title(),
    content: [
      opens && theorem(),
      html(
        "section",
        { class: "player", "aria-label": "The walk" },
        html("div", {}, about, stage),
        html("div", { class: "sidebar" }, editor.element, edits, diagram),
      ),
      below,
      reproduce,
    ],
  };
}
