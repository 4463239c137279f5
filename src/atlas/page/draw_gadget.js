// A gadget as the paper draws it: ports to the right above, ports to the left below, and the agent
// on a double circle with its state over it.
import { arrow, toward } from "atlas/arrow.js";
import { svg } from "atlas/dom.js";
import { spellPlacement } from "atlas/notation.js";
import { letter } from "atlas/words.js";

const pitch = 52;
const radius = 12;

/**
 * @param {number} node
 * @returns {import("atlas/arrow.js").Point}
 */
const centre = (node) => [(node + 0.5) * pitch, 0];

/**
 * @param {number} node
 * @param {1 | -1} step
 * @param {string} port
 */
function exit(node, step, port) {
  const [out, back] = step === 1 ? [-35, -145] : [145, 35];
  const [first, last] = [
    toward(centre(node), out, radius + 1),
    toward(centre(node + step), back, radius + 2),
  ];
  return arrow(
    first,
    out,
    last,
    back,
    { text: port, at: [centre(node + step / 2)[0], -22 * step] },
    11,
  );
}

/**
 * The picture is as wide as its nodes' columns; the arrows off both ends reach beyond it.
 * @param {DrawnNode[]} nodes
 * @param {DrawnStart[]} agents
 * @param {number} leaving 1 or -1 to set off the port that the first agent takes.
 */
export function drawNodes(nodes, agents, leaving = 0) {
  const drawn = nodes.map(({ left, symbol, right }, node) => {
    const [x, y] = centre(node);
    const exits = [left ? exit(node, -1, left) : null, right ? exit(node, 1, right) : null];
    if (leaving !== 0 && agents[0].node === node) exits[(leaving + 1) / 2]?.classList.add("now");
    return [
      exits,
      svg(
        "g",
        { "data-node": node },
        svg("circle", {
          class: /[1-9]/.test(symbol) ? "node one" : "node",
          cx: x,
          cy: y,
          r: radius,
        }),
        svg("text", { x, y }, symbol),
      ),
    ];
  });
  const marks = [...new Set(agents.map(({ node }) => node))].map((node) => {
    const off = node < 0 || node >= nodes.length;
    const [x] = centre(Math.max(-0.9, Math.min(node, nodes.length - 0.1)));
    const states = agents.filter((agent) => agent.node === node).map(({ state }) => state);
    return svg(
      "g",
      { class: "agent" },
      svg("circle", { cx: x, cy: 0, r: off ? 4 : radius + 3 }),
      svg("text", { x, y: -28 }, states.join(", ")),
    );
  });
  const spelled = nodes.map(({ left, symbol, right }) => `${left}(${symbol})${right}`).join(" ");
  const places = agents.map(({ state, node }) => `; state ${state} on node ${node}`).join("");
  return svg(
    "svg",
    {
      class: nodes.length > 14 ? "drawing gadget long" : "drawing gadget",
      viewBox: `0 -40 ${nodes.length * pitch} 74`,
      role: "img",
      "aria-label": `A gadget: ${spelled}${places}`,
    },
    drawn,
    marks,
  );
}

/**
 * @param {GadgetNode[]} gadget
 * @param {Moment} moment
 * @param {number} leaving
 */
export function drawGadget(gadget, { position, state, symbols }, leaving = 0) {
  const nodes = gadget.map(({ portZero, isEnd }, i) => ({
    left: portZero === "left" ? "0" : isEnd ? "" : "1",
    symbol: String(symbols[i]),
    right: portZero === "right" ? "0" : isEnd ? "" : "1",
  }));
  return drawNodes(nodes, [{ state: letter(state), node: position }], leaving);
}

/**
 * The same in two rows of text, for a gadget whose nodes would be too small to read.
 * @param {GadgetNode[]} gadget
 * @param {Moment} moment
 */
export function drawStrip(gadget, { position, state, symbols }) {
  const across = (/** @type {number} */ node) => `${(100 * (node + 0.5)) / gadget.length}%`;
  const { path } = spellPlacement({
    gadget: gadget.map((node, i) => ({ ...node, symbol: symbols[i] })),
    start: position,
  });
  return svg(
    "svg",
    {
      class: "drawing strip",
      height: 56,
      role: "img",
      "aria-label": `A gadget: ${path}; state ${letter(state)} on node ${position}`,
    },
    svg("text", { class: "tick end", x: -4, y: 26 }, "symbol"),
    svg("text", { class: "tick end", x: -4, y: 44 }, "port 0"),
    gadget.map(({ portZero }, node) => [
      svg("text", { x: across(node), y: 26 }, symbols[node]),
      svg("text", { x: across(node), y: 44 }, portZero === "left" ? "L" : "R"),
    ]),
    svg("text", { class: "agent", x: across(position), y: 9 }, letter(state)),
  );
}
