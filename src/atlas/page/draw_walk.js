// The space-time diagram: a column per node, time running down, and the agent's route across them.
// Shapes stretch with the page, while labels are placed by percentages and keep their size.
import { ticks } from "atlas/chart.js";
import { set, svg } from "atlas/dom.js";
import { describe, letter } from "atlas/words.js";

const fullRow = 22;
const leastLetteredRow = 11;

/**
 * A path for each symbol above 0, the darker the higher the symbol.
 * @param {Moment[]} moments
 */
function shading(moments) {
  /** @type {string[]} */
  const paths = [];
  moments[0].symbols.forEach((_, node) => {
    for (let since = 0, time = 1; time <= moments.length; time += 1) {
      const symbol = moments[since].symbols[node];
      if (moments[time]?.symbols[node] === symbol) continue;
      if (symbol > 0) paths[symbol] = `${paths[symbol] ?? ""}M${node},${since}h1V${time}h-1z`;
      since = time;
    }
  });
  return paths.map((d, symbol) => svg("path", { class: "ones", d, style: `--symbol: ${symbol}` }));
}

/**
 * `mark` moves the cursor to a time, and `onPoint` tells of the time that a reader presses.
 * @param {Walk} walk
 * @param {number} tallest In pixels.
 * @param {(state: number) => string} label
 */
export function drawWalk(walk, tallest, label = letter) {
  const { moments } = walk;
  const [nodes, rows] = [moments[0].symbols.length, moments.length];
  const dense = rows > 600;
  const height = Math.min(tallest, rows * fullRow);
  const column = (/** @type {number} */ time) =>
    Math.max(-0.2, Math.min(moments[time].position + 0.5, nodes + 0.2));
  const down = (/** @type {number} */ time) => `${(100 * (time + 0.5)) / rows}%`;
  const bead = (/** @type {number} */ time, /** @type {string} */ kind) =>
    svg(
      "svg",
      { class: kind, x: `${(100 * column(time)) / nodes}%`, y: down(time) },
      svg("circle", { r: label(0) ? 9 : 5 }),
      svg("text", {}, label(moments[time].state)),
    );

  const cursor = svg("g", {});
  const repeats = walk.moves - walk.cycleLength;
  const element = svg(
    "svg",
    {
      class: dense ? "drawing space-time dense" : "drawing space-time",
      height,
      role: "img",
      "aria-label": `Space-time diagram. The agent ${describe(walk)}.`,
    },
    svg(
      "svg",
      { viewBox: `0 0 ${nodes} ${rows}`, preserveAspectRatio: "none" },
      svg("rect", { class: "ground", width: nodes, height: rows }),
      shading(moments),
      walk.outcome === "loops" &&
        [repeats, walk.moves].map((time) =>
          svg("path", { class: "repeat", d: `M0,${time + 0.5}H${nodes}` }),
        ),
      svg("polyline", {
        class: "route",
        points: moments.map((_, t) => `${column(t)},${t + 0.5}`).join(" "),
      }),
    ),
    ticks(walk.moves, Math.max(1, height / 50))
      .filter((time) => time <= walk.moves)
      .map((time) => svg("text", { class: "tick end", x: dense ? -8 : -24, y: down(time) }, time)),
    height >= rows * leastLetteredRow && moments.map((_, time) => bead(time, "bead")),
    cursor,
  );

  return {
    element,
    /** @param {number} time */
    mark(time) {
      const line = set(svg("line", { class: "cursor", x2: "100%" }), {
        y1: down(time),
        y2: down(time),
      });
      cursor.replaceChildren(line, bead(time, "bead now"));
    },
    /** @param {(time: number) => void} seek */
    onPoint(seek) {
      const point = (/** @type {MouseEvent} */ { clientY }) => {
        const share = (clientY - element.getBoundingClientRect().top) / height;
        seek(Math.max(0, Math.min(walk.moves, Math.floor(share * rows))));
      };
      element.addEventListener("click", point);
      element.addEventListener("pointermove", (event) => {
        if (event.buttons === 1 && event.pointerType === "mouse") point(event);
      });
    },
  };
}
