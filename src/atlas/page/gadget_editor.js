// The buttons with which the reader plays the adversary: a column of three above each node.
import { html, refill } from "atlas/dom.js";
import { button } from "atlas/parts.js";

/**
 * @param {Placement} placement
 * @param {number} node
 * @param {number} symbols
 * @returns {GadgetEdit}
 */
export const flipSymbol = ({ gadget }, node, symbols) => ({
  node,
  change: { symbol: (gadget[node].symbol + 1) % symbols },
});

/**
 * Redraws the rows in `place`. The focus stays on the button that had it.
 * @param {HTMLElement} place
 * @param {Placement} placement
 * @param {number} symbols
 * @param {(edit: GadgetEdit) => void} edit
 */
export function drawEditor(place, placement, symbols, edit) {
  const { gadget, start } = placement;
  refill(
    place,
    html("span", {}, "symbol"),
    gadget.map(({ symbol }, i) =>
      button(symbol, () => edit(flipSymbol(placement, i, symbols)), {
        class: symbol > 0 && "one",
        "aria-label": `Flip the symbol of node ${i}, now ${symbol}`,
      }),
    ),
    html("span", {}, "port 0"),
    gadget.map(({ portZero, isEnd }, i) =>
      isEnd
        ? html("span", { class: "end" }, "end")
        : button(
            portZero === "left" ? "←" : "→",
            () => edit({ node: i, change: { portZero: portZero === "left" ? "right" : "left" } }),
            { "aria-label": `Flip port 0 of node ${i}, now ${portZero}` },
          ),
    ),
    html("span", {}, "start"),
    gadget.map((_, i) =>
      button(i, () => edit({ node: i, change: "start" }), {
        class: "start",
        "aria-label": `Start on node ${i}`,
        "aria-pressed": String(i === start),
      }),
    ),
  );
}
