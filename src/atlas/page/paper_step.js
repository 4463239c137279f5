// One step of the paper's proof: as printed and, if it fails, as repaired beside it.
import { findStep } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { board, drawBoard } from "atlas/draw_board.js";
import { drawNodes } from "atlas/draw_gadget.js";
import { stepLink, tableFragment, tableLink } from "atlas/links.js";
import { parsePlacement } from "atlas/notation.js";
import { aside, code, command, grid, link, paragraph } from "atlas/parts.js";
import { walkOf } from "atlas/walk.js";
import { count, describe, typeset } from "atlas/words.js";

/** @param {boolean} holds */
export const badge = (holds) =>
  html("span", { class: holds ? "holds" : "fails" }, holds ? "✓ holds" : "✗ fails");

/**
 * The replay's prose, with links for the steps and the tables that it names.
 * @param {string} text
 */
const linked = (text) =>
  text.split(/([a-z]{2,}-\d[a-z\d-]*|(?:[AB][01]{2}){2}_\w{6})/).map((word) => {
    const step = findStep(word);
    if (step) return ["“", stepLink(step), "”"];
    return word.includes("_") ? tableLink(word) : typeset(word);
  });

/** @param {string} name */
const part = (name) => html("span", { class: "aside" }, `${name}: `);

/** @param {Argument} argument */
function drawArgument({ kind, summary, let: clauses, gadgets }) {
  return [
    paragraph(
      kind !== "none" && part("Argument"),
      linked(summary),
      clauses.length > 0 && [" Here ", code(typeset(clauses.join(", "))), "."],
    ),
    html(
      "div",
      { class: "gadgets" },
      gadgets.map(({ nodes, starts }) =>
        board(
          nodes.length,
          drawNodes(
            nodes.map(({ left, symbol, right }) => ({
              left: typeset(left),
              symbol: typeset(symbol),
              right: typeset(right),
            })),
            starts.map(({ state, node }) => ({ state: typeset(state), node })),
          ),
        ),
      ),
    ),
  ];
}

/**
 * @param {string} table
 * @param {SpelledPlacement} spelled
 */
function drawTrialWalk(table, spelled) {
  const walk = walkOf(table, spelled);
  return [
    drawBoard(parsePlacement(spelled), walk, 200),
    aside(`The agent ${describe(walk)}. `, link(tableFragment(table, spelled), "Play\u00a0it")),
  ];
}

/**
 * The table that a false relabelling would give walks the same gadget in another way.
 * @param {string} table
 * @param {SpelledPlacement} spelled
 */
const compare = (table, spelled) =>
  aside(
    "On the same gadget ",
    link(tableFragment(table, spelled), code(table)),
    ` ${describe(walkOf(table, spelled))}.`,
  );

/** @param {Trial} trial */
function drawTrial({
  table,
  naming,
  finding,
  path,
  start,
  claimed_table: claimed,
  adversary,
  count: counted,
}) {
  return [
    paragraph(
      part("Replay"),
      "Take ",
      tableLink(table),
      ` with ${naming.replaceAll(" = ", "\u00a0=\u00a0")}. `,
      linked(finding),
    ),
    adversary &&
      paragraph("The adversary is ", code(adversary), "; each bracket repeats outwards."),
    counted &&
      grid(
        "Moves to enter the n-th node",
        ["n", ...counted.values.map(({ n }) => n)],
        [
          ["Formula", ...counted.values.map((value) => value.claimed)],
          ["Walk", ...counted.values.map((value) => value.moves)],
        ],
      ),
    path !== null &&
      start !== null && [
        counted && aside(`For n = ${path.length / 2 + 1}, the last move enters the n-th node:`),
        drawTrialWalk(table, { path, start }),
        claimed && compare(claimed, { path, start }),
      ],
  ];
}

/**
 * The three parts line up with those of the reading beside it.
 * @param {string} title
 * @param {boolean} holds
 * @param {Standing} standing
 * @param {string | null} change
 */
function reading(
  title,
  holds,
  { argument, tried, fails_on: failing, unproved, example, counterexample },
  change,
) {
  const trial = counterexample ?? example;
  const scope = holds
    ? `on ${count(tried, "table")}`
    : `on ${failing} of ${count(tried, "table")}${unproved ? `, ${unproved} unproved` : ""}`;
  return html(
    "div",
    { class: "reading" },
    html("p", { class: "finding" }, html("b", {}, title), " ", badge(holds), " ", scope),
    html(
      "div",
      {},
      change && paragraph(html("b", {}, typeset(change))),
      argument && drawArgument(argument),
    ),
    html("div", {}, trial && drawTrial(trial)),
  );
}

/** @param {Step} step */
export function drawStep(step) {
  return [
    step.claim && paragraph(html("b", {}, "The claim. "), typeset(step.claim)),
    step.note && aside(typeset(step.note)),
    step.hypothesis.length > 0 &&
      html(
        "ul",
        { class: "inline clauses" },
        html("li", {}, "Rules out the tables with"),
        step.hypothesis.map((clause) => html("li", {}, code(typeset(clause)))),
      ),
    step.cases.length === 0 &&
      html(
        "div",
        { class: "readings" },
        reading("As printed", step.holds_as_printed, step.printed, null),
        step.repair && reading("As repaired", step.holds_as_repaired, step.repaired, step.repair),
      ),
    step.repair && [
      command(
        "Draw it as printed",
        `dualmem figure --step ${step.id} --as-printed --out printed.tex`,
      ),
      command("Draw the repair", `dualmem figure --step ${step.id} --out repaired.tex`),
    ],
  ];
}

/** @param {Step} step */
export const stepArticle = (step) =>
  html(
    "article",
    { class: "step" },
    html(
      "h3",
      {},
      stepLink(step),
      step.fault && html("span", { class: "aside" }, ` a ${step.fault}`),
    ),
    drawStep(step),
  );
