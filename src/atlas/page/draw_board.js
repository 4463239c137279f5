// A still picture of a gadget above its walk.
import { html } from "atlas/dom.js";
import { drawGadget, drawStrip } from "atlas/draw_gadget.js";
import { drawWalk } from "atlas/draw_walk.js";
import { scroller } from "atlas/scroller.js";

/**
 * A gadget in full and as a strip. drawings.css shows the one that the board has room for.
 * @param {GadgetNode[]} gadget
 * @param {Moment} moment
 */
export const drawEither = (gadget, moment) => [
  drawGadget(gadget, moment),
  drawStrip(gadget, moment),
];

/**
 * @param {number} nodes
 * @param {...Child} pictures Each as wide as the nodes' columns.
 */
export function board(nodes, ...pictures) {
  const length = nodes > 13 ? "long longest" : nodes > 7 ? "long" : nodes > 4 ? "middling" : "";
  return scroller(
    "A gadget",
    html(
      "div",
      { class: `board small ${length}`, style: `--nodes: ${nodes}` },
      html("div", { class: "columns" }, pictures),
    ),
  );
}

/**
 * @param {Placement} placement
 * @param {Walk} walk
 * @param {number} tallest In pixels.
 * @param {{first: number, end: number} | null} marked Nodes to set off.
 */
export const drawBoard = ({ gadget }, walk, tallest, marked = null) =>
  board(
    gadget.length,
    drawEither(gadget, walk.moments[0]),
    drawWalk(walk, tallest).element,
    marked &&
      html("span", { class: "marked", style: `--first: ${marked.first}; --end: ${marked.end}` }),
  );
