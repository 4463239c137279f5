// The mirror-and-cut adversary, step by step. The steps are the program's; the walks are simulated.
import { data, findTable } from "atlas/data.js";
import { fill, html } from "atlas/dom.js";
import { drawBoard } from "atlas/draw_board.js";
import { chooser, NotInAtlas, numberIn, tableChoice, tableFragment } from "atlas/links.js";
import { parsePlacement } from "atlas/notation.js";
import { aside, code, command, heading, link, paragraph, section } from "atlas/parts.js";
import { remember } from "atlas/place.js";
import { createTransport } from "atlas/transport.js";
import { walkOf } from "atlas/walk.js";
import { count, describe, letter } from "atlas/words.js";

/**
 * The states in which the agent crosses the edge to the left of a node.
 * @param {Walk} walk
 * @param {number} edge
 */
export const crossings = ({ moments }, edge) =>
  moments
    .filter(({ position }, t) => t > 0 && Math.max(position, moments[t - 1].position) === edge)
    .map(({ state }) => letter(state))
    .join("");

/**
 * @param {MirrorStep} step
 * @param {Walk | null} before
 * @returns {Child}
 */
function explain({ kind, first, end }, before) {
  if (!before) return "Begin with one node.";
  if (kind === "mirror") {
    return [
      html("b", {}, "Mirror. "),
      "Where the agent steps off, add a node, and beyond it the mirror image of the gadget as the agent ",
      "left it. Turn the new node’s ports so that the agent comes back over its start.",
    ];
  }
  if (kind === "trim") return "The agent does not leave. Drop the nodes that it never visits.";
  const states = crossings(before, first);
  return [
    html("b", {}, "Cut. "),
    "The edges on both sides of the marked part are ",
    states ? ["crossed in the same states, ", code(states)] : "never crossed",
    `. So delete ${end - first === 1 ? "that node" : `those ${end - first} nodes`}: the rest of the walk stays as it is.`,
  ];
}

/**
 * @param {string} title
 * @param {string} table
 * @param {MirrorStep} step
 * @param {MirrorStep | null} marked
 */
function drawSide(title, table, step, marked) {
  const walk = walkOf(table, step);
  const visits = walk.moments.filter(({ position }) => position === step.start).length;
  return html(
    "figure",
    {},
    html(
      "h3",
      {},
      `${title}: ${count(step.path.length / 2, "node")}, ${count(visits, "visit")} to the start`,
    ),
    drawBoard(parsePlacement(step), walk, 260, marked),
    aside(`The agent ${describe(walk)}. `, link(tableFragment(table, step), "Play\u00a0it")),
  );
}

/**
 * @param {Visit} visit
 * @returns {Page}
 */
export function mirrorView({ subject, query, signal }) {
  const wanted = findTable(subject)?.table;
  const run = subject ? data.mirrors.find(({ table }) => table === wanted) : data.mirrors[0];
  if (!run)
    throw new NotInAtlas(
      "The atlas has no steps for that table; dualmem adversary --mirror takes any.",
    );
  const { table, nodes, steps } = run;
  let shown = numberIn(query, "step", 0, steps.length - 1) ?? 1;
  const status = html("p", { class: "status tall" });
  const sides = html("div", { class: "halves" });

  /** @param {number} number */
  function show(number) {
    if (number !== shown) remember(`#mirror/${table}?step=${number}`);
    shown = number;
    const [before, step] = [steps[number - 1], steps[number]];
    fill(
      status,
      `Step ${number} of ${steps.length - 1}. `,
      explain(step, before ? walkOf(table, before) : null),
    );
    fill(
      sides,
      before && drawSide("Before", table, before, step.kind === "mirror" ? null : step),
      drawSide(before ? "After" : "At first", table, step, step.kind === "mirror" ? step : null),
    );
  }

  const transport = createTransport(show, signal, { unit: "Step", slowest: 2500 });
  transport.load({ moves: steps.length - 1, cycleLength: 0 }, shown);
  return {
    title: "Mirror and cut",
    content: [
      heading(
        "Every agent with finitely many states, whatever the nodes hold",
        "No finite agent explores dirty paths in linear time",
        "On a dirty path the adversary sets what each node holds at first. ",
        "One adversary makes every table loop or take Ω(n\u00a0log\u00a0n) moves, with no search and no certificate. Each ",
        "mirror adds at least one visit to the start node, and each cut shortens the gadget without losing any.",
      ),
      chooser("mirror", data.mirrors.map(tableChoice), table),
      html(
        "section",
        { class: "lesson", "aria-label": "The steps" },
        transport.element,
        status,
        sides,
      ),
      section(
        "Why that is slow",
        paragraph(
          "When no cut is left, no two edges on one side of the start are crossed in the same sequence of ",
          "states. An agent with K ≥ 2 states has fewer than K",
          html("sup", {}, "L"),
          " sequences shorter than L, so most of n edges are crossed Ω(log n) times. The argument by ",
          "crossing sequences is Hennie’s. At most one logarithm is missing: ",
          link("#programs/fuel", "an agent with 88 states"),
          " explores every path in O(n\u00a0log²\u00a0n) moves.",
        ),
        command("This gadget", `dualmem adversary ${table} --mirror --nodes ${nodes}`),
        command("The proof, in Coq", "scripts/prove general"),
      ),
    ],
  };
}
