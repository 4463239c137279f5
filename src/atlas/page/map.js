// All tables as one square: a table's row A picks the line, and its row B the column.
import { marks } from "atlas/colourings.js";
import { data, findStep, namedTables } from "atlas/data.js";
import { fill, html, set, svg } from "atlas/dom.js";
import { tableFragment, tableLink } from "atlas/links.js";
import { here } from "atlas/place.js";
import { evidence, typeset } from "atlas/words.js";

const side = Math.sqrt(data.tables.length);
const block = Math.sqrt(side);
const cell = 10;
const steps = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

/** @param {number} index */
const corner = (index) => [(index % side) * cell, Math.floor(index / side) * cell];
/** @param {number} line */
const within = (line) => Math.max(0, Math.min(side - 1, line));

/**
 * @param {number[]} indices
 * @param {number} style
 */
export function cells(indices, style) {
  const corners = indices.map(corner);
  return svg(
    "g",
    { class: `cells style-${style}` },
    svg("path", { d: corners.map(([x, y]) => `M${x + 0.5},${y + 0.5}h9v9h-9z`).join("") }),
    svg("path", {
      class: "marks",
      d: corners.map(([x, y]) => `M${x + 5},${y + 5}${marks[style]}`).join(""),
    }),
  );
}

/** Each block of lines or columns shares the row's entry for symbol 0. */
function axes() {
  const firsts = Array.from({ length: block }, (_, i) =>
    data.tables[i * block].table.split("_")[1].slice(0, 3),
  );
  return ["columns", "lines"].map((kind) =>
    html(
      "div",
      { class: kind, "aria-hidden": "true" },
      firsts.map((entry) => html("span", {}, entry)),
    ),
  );
}

/** @param {TableRecord} record */
function flag(record) {
  const [x, y] = corner(data.tables.indexOf(record));
  return svg(
    "g",
    { class: "flag" },
    svg("rect", { x, y, width: cell, height: cell }),
    svg("text", { x: x - 3, y: y + cell }, record.name),
  );
}

export function createMap() {
  const layers = svg("g", {});
  const cursor = svg("rect", {
    class: "cursor",
    width: cell + 2,
    height: cell + 2,
    visibility: "hidden",
  });
  const rules = Array.from({ length: block - 1 }, (_, i) => (i + 1) * block * cell)
    .map((at) => `M${at},0v${side * cell}M0,${at}h${side * cell}`)
    .join("");
  const picture = svg(
    "svg",
    {
      viewBox: `0 0 ${side * cell} ${side * cell}`,
      tabindex: 0,
      role: "application",
      "aria-label": "All tables as a square. Arrow keys move, and Enter opens a table.",
    },
    layers,
    svg("path", { class: "rules", d: rules }),
    cursor,
  );
  const readout = html(
    "p",
    { class: "readout", "aria-live": "polite" },
    "Point at a table, or use the arrow keys and Enter.",
  );
  let chosen = -1;

  /** @param {number} index */
  function choose(index) {
    if (index === chosen) return;
    here().cell = chosen = index;
    const [x, y] = corner(index);
    const record = data.tables[index];
    set(cursor, { x: x - 1, y: y - 1, visibility: "visible" });
    fill(
      readout,
      tableLink(record.table),
      ` ${record.verdict}, ${evidence(record)}. ${typeset(findStep(record.paper_step)?.title ?? "")}`,
    );
  }

  /** @param {MouseEvent} event */
  function under(event) {
    const { left, top, width } = picture.getBoundingClientRect();
    const line = (/** @type {number} */ offset) => within(Math.floor((offset / width) * side));
    return line(event.clientY - top) * side + line(event.clientX - left);
  }

  const open = () => (location.hash = tableFragment(data.tables[chosen].table));
  picture.addEventListener(
    "pointermove",
    (event) => event.pointerType === "mouse" && choose(under(event)),
  );
  // A finger has not pointed yet, so its first tap only chooses.
  let before = -1;
  picture.addEventListener("pointerdown", () => (before = chosen));
  picture.addEventListener("click", (event) =>
    under(event) === before ? open() : choose(under(event)),
  );
  picture.addEventListener(
    "focus",
    () => chosen < 0 && picture.matches(":focus-visible") && choose(0),
  );
  picture.addEventListener("keydown", (event) => {
    const step = steps.get(event.key);
    if (event.key === "Enter" && chosen >= 0) open();
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [from, far] = [Math.max(chosen, 0), event.shiftKey ? block : 1];
    choose(
      within(Math.floor(from / side) + far * step[1]) * side +
        within((from % side) + far * step[0]),
    );
  });

  choose(here().cell ?? chosen);
  return {
    element: html(
      "figure",
      { class: "map" },
      html("div", {}, axes(), picture),
      html("figcaption", {}, readout),
    ),
    /**
     * Tables that are not `shown` leave their cells empty.
     * @param {import("atlas/colourings.js").Colouring} colouring
     * @param {Set<TableRecord>} shown
     */
    paint({ groups, valueOf }, shown) {
      fill(
        layers,
        groups.map(({ value, style }) =>
          cells(
            data.tables.flatMap((record, i) =>
              shown.has(record) && valueOf(record) === value ? i : [],
            ),
            style,
          ),
        ),
        namedTables.filter((record) => shown.has(record)).map(flag),
      );
    },
  };
}
