// A flow certificate: its weights, and their sums on the edges as the agent walks.
import { data, findTable } from "atlas/data.js";
import { fill, html, svg } from "atlas/dom.js";
import { board, drawEither } from "atlas/draw_board.js";
import { drawWalk } from "atlas/draw_walk.js";
import { layFlow, parseFlow, sumsAlong } from "atlas/flow.js";
import { chooser, NotInAtlas, numberIn, tableChoice } from "atlas/links.js";
import { spellPlacement, spellTable } from "atlas/notation.js";
import {
  aside,
  code,
  command,
  field,
  grid,
  heading,
  menu,
  paragraph,
  section,
} from "atlas/parts.js";
import { here, remember } from "atlas/place.js";
import { createTransport } from "atlas/transport.js";
import { simulate } from "atlas/walk.js";
import { count, describe, letter } from "atlas/words.js";

const usualNodes = 8;
const mostNodes = 12;
const barRoom = 110;

/** @param {number} number */
const signed = (number) => String(number).replace("-", "−");

/**
 * A bar stands over each edge between blocks. The middle edge has one for each side.
 * @param {import("atlas/flow.js").Sums} sums
 * @param {number} least Of all sums at all times, and 0.
 * @param {number} most
 */
function drawSums({ left, right }, least, most) {
  const blocks = left.length - 1;
  const down = (/** @type {number} */ sum) => 18 + (barRoom * (most - sum)) / (most - least);
  /** @type {(outward: number) => (sum: number, edge: number) => Element} */
  const bar = (outward) => (sum, edge) => {
    const x = edge === 0 ? 10 * outward : 0;
    const top = down(Math.max(sum, 0));
    return svg(
      "svg",
      { x: `${50 + (50 * outward * edge) / blocks}%` },
      svg("rect", { x: x - 7, y: top, width: 14, height: down(Math.min(sum, 0)) - top }),
      svg("text", { x, y: top - 9 }, signed(sum)),
    );
  };
  return svg(
    "svg",
    {
      class: "drawing sums",
      height: barRoom + 20,
      role: "img",
      "aria-label": `Sums from the middle out: left ${left.join(", ")}; right ${right.join(", ")}`,
    },
    svg("line", { class: "level", x2: "100%", y1: down(0), y2: down(0) }),
    left.map(bar(-1)),
    right.map(bar(1)),
  );
}

/** @param {import("atlas/flow.js").Flow} flow */
function drawWeights({ picks, outward, inward }) {
  const remembers = outward.length > 1;
  /** @type {(name: string, rows: import("atlas/flow.js").Item[][]) => Child[][]} */
  const lines = (name, rows) =>
    rows.map((row, memory) => [
      remembers ? `${name}, memory ${memory}` : name,
      ...row.map((item) =>
        item ? signed(item.weight) + (remembers ? ` → ${item.memory}` : "") : "never",
      ),
    ]);
  return [
    grid(
      "The certificate",
      ["In state", ...picks.map((_, state) => letter(state))],
      [
        ["Block laid", ...picks.map((gadget) => code(spellPlacement({ gadget, start: 0 }).path))],
        ...lines("Outward", outward),
        ...lines("Inward", inward),
      ],
    ),
    aside(
      "A block is spelled from its inner end, and R means that port 0 leads outward. ",
      remembers && "An arrow gives the edge’s next memory.",
    ),
  ];
}

/**
 * @param {import("atlas/flow.js").Flow} flow
 * @param {Visit} visit
 */
function createStage(flow, { query, signal }) {
  const width = 2 * flow.picks[0].length;
  const sizes = Array.from({ length: Math.max(2, Math.floor(mostNodes / width)) }, (_, i) =>
    String(i + 1),
  );
  const blocks = menu(
    "blocks",
    sizes.map((size) => [size, size]),
    String(
      numberIn(query, "blocks", 1, sizes.length) ?? Math.max(2, Math.floor(usualNodes / width)),
    ),
  );
  const [picture, bars, gadget] = [0, 1, 2].map(() => html("div", {}));
  const [outcome, status] = ["outcome", "status"].map((name) => html("p", { class: name }));
  /** @type {(time: number) => void} */
  let show = () => {};
  const transport = createTransport((time) => show(time), signal);

  /** @param {number | undefined} first The move to show, if not the last. */
  function lay(first) {
    const placement = layFlow(flow, Number(blocks.value));
    const walk = simulate(flow, placement);
    const sums = sumsAlong(flow, Number(blocks.value), walk);
    const all = new Set(sums.flatMap(({ left, right }) => [...left, ...right]));
    const diagram = drawWalk(walk, 260);
    show = (time) => {
      here().time = time;
      fill(status, `The sums after move ${time} of ${walk.moves}.`);
      fill(bars, drawSums(sums[time], Math.min(0, ...all), Math.max(1, ...all)));
      fill(gadget, drawEither(placement.gadget, walk.moments[time]));
      diagram.mark(time);
    };
    fill(picture, board(placement.gadget.length, bars, gadget, diagram.element));
    fill(outcome, `On ${count(placement.gadget.length, "node")} the agent ${describe(walk)}.`);
    transport.load(walk, first ?? walk.moves);
  }

  blocks.addEventListener("change", () => {
    lay(undefined);
    remember(`#flow/${spellTable(flow.table)}?blocks=${blocks.value}`);
  });
  lay(here().time);
  return [
    outcome,
    transport.element,
    status,
    picture,
    aside(
      "A bar is the sum of the edge below it, and the middle edge has one for each side. The start counts ",
      `as an outward crossing of the middle in state A, so the right one is ${signed(flow.outward[0][0]?.weight ?? 0)} before any move.`,
    ),
    html("div", { class: "presets" }, field("Blocks on each side", blocks)),
  ];
}

/**
 * @param {Visit} visit
 * @returns {Page}
 */
export function flowView(visit) {
  const { subject } = visit;
  const wanted = findTable(subject)?.table ?? subject.toUpperCase();
  const found = subject ? data.flows.find(({ table }) => table === wanted) : data.flows[0];
  if (!found) throw new NotInAtlas("The atlas has no flow for that table.");
  const flow = parseFlow(found.certificate);
  return {
    title: "Flows",
    content: [
      heading(
        "A certificate for counters and chaotic walks",
        "A flow proves Ω(n²) without describing the walk",
        "Each crossing of an edge adds a weight to that edge’s sum. When the agent steps off, the sums on ",
        "that side rise by at least 1 with each edge towards the middle. So the edges were crossed ever more often.",
      ),
      chooser("flow", data.flows.map(tableChoice), found.table),
      html(
        "div",
        { class: "lesson halves" },
        html("div", {}, createStage(flow, visit)),
        html(
          "div",
          {},
          drawWeights(flow),
          paragraph(
            "The checker looks at one block alone. However the agent comes and goes, once it has left outward ",
            "the inner edge’s sum exceeds the outer edge’s. That holds for every n, so the agent loops or makes at least ",
            `${found.lower.coefficient}\u00a0n²\u00a0−\u00a0O(n) moves.`,
          ),
        ),
      ),
      section(
        "Reproduce it",
        command("Check the proof", `dualmem-check --leaf '${found.certificate}'`),
        command("Draw it", `dualmem figure flow ${found.table} --out flow.svg`),
      ),
    ],
  };
}
