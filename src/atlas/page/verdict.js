// What the page may say of an agent: only what the checker accepted as the page was made.
import { findTable, findWhole } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { spellTable } from "atlas/notation.js";
import { command, link, paragraph } from "atlas/parts.js";
import { coefficients, squares } from "atlas/words.js";

/** @param {string} text */
const word = (text) => html("strong", {}, text);

/**
 * The agent as a command takes it.
 * @param {Agent} agent
 */
export function asArguments({ table, rule }) {
  // A word that begins with a hyphen would be taken for an option.
  const spelled = spellTable(table);
  const inner = spelled.startsWith("-") ? `' ${spelled}'` : spelled;
  const ends = rule && spellTable(rule, 2);
  return ends ? `${inner} --endpoints${ends.startsWith("-") ? "=" : " "}${ends}` : inner;
}

/**
 * @param {string | null | undefined} lower
 * @param {string | null | undefined} upper
 */
const cost = (lower, upper) =>
  lower === upper
    ? `${squares(lower ?? "0")}\u00a0+\u00a0O(n) moves.`
    : `c·n²\u00a0+\u00a0O(n) moves, where c is ${coefficients(lower, upper)}.`;

/** @param {TableRecord} record */
function ofTable({ trap, lower, upper }) {
  if (trap) {
    return [
      word("Looping."),
      ` A gadget, or stretch of path, of ${trap.nodes} nodes holds the agent for ever.`,
    ];
  }
  if (!lower) return [word("Undecided."), " No certificate was accepted."];
  return [
    word("Quadratic."),
    upper
      ? " It leaves every gadget, or stretch of path. On n nodes that takes at worst "
      : " Some gadget, or stretch of path, of n nodes holds it for ever, or for ",
    cost(lower.coefficient, upper?.coefficient),
  ];
}

/** @param {WholeKind} kind */
function ofWhole({ verdict, lower, upper }) {
  if (verdict === "looping") return [word("Looping."), " On some path it never visits every node."];
  if (verdict === "undecided") return [word("Undecided."), " No certificate was accepted."];
  return [
    word("Explores."),
    " It visits every node of every path. On n nodes that takes at worst ",
    cost(lower, upper),
    " ",
    link("#whole", "Compare it"),
  ];
}

/**
 * The verdict in one line.
 * @param {Agent} agent
 */
export function shortVerdict(agent) {
  const record = findTable(spellTable(agent.table));
  const whole = findWhole(agent);
  const verdict = (agent.rule ? whole : record)?.verdict;
  if (!verdict) return word("No verdict here");
  const { lower, upper } = whole ?? {
    lower: record?.lower?.coefficient,
    upper: record?.upper?.coefficient,
  };
  const isTight = verdict !== "looping" && upper && lower === upper;
  return word(verdict[0].toUpperCase() + verdict.slice(1) + (isTight ? `, ${squares(upper)}` : ""));
}

/** @param {Agent} agent */
export function drawVerdict(agent) {
  const [record, kind] = [findTable(spellTable(agent.table)), findWhole(agent)];
  const known = agent.rule ? kind && ofWhole(kind) : record && ofTable(record);
  if (known) return paragraph(known);
  return [
    paragraph(
      word("No verdict here."),
      " The page simulates this table, and proves nothing of it.",
    ),
    command("Find its verdict", `dualmem inspect ${asArguments(agent)}`),
  ];
}
