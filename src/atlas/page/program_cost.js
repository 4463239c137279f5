// A program's moves against n, beside the rotor-router's.
import { chart } from "atlas/chart.js";
import { data } from "atlas/data.js";
import { aside, folded, grid, paragraph } from "atlas/parts.js";
import { spell } from "atlas/words.js";

/** @typedef {import("atlas/chart.js").Series} Series */

/** @param {Point} point */
export const hasFailed = ({ outcome }) => outcome === "loops" || outcome === "stops-early";

/**
 * All paths were tried, or the walk meets a proved bound.
 * @param {Point} point
 */
export const isExact = ({ exact, outcome, moves_made: moves, upper_bound: bound }) =>
  exact || (outcome === "explores" && moves === bound);

/** @param {Point} point */
function figure(point) {
  if (hasFailed(point)) return point.outcome === "loops" ? "loops" : "stops early";
  return (isExact(point) ? "" : "≥\u00a0") + spell(point.moves_made);
}

/**
 * @param {Point[]} points
 * @returns {[number, number][]}
 */
const movesOf = (points) => points.map(({ nodes, moves_made: moves }) => [nodes, moves]);

/** @typedef {(point: Point) => number | null} Bound The most moves that are proved. */

/**
 * @param {Point[]} points
 * @param {Point[]} rotor
 * @param {Bound} boundAt
 */
function drawChart(points, rotor, boundAt) {
  const bounded = points.filter((point) => boundAt(point) !== null);
  /** @type {Series[]} */
  const series = [
    {
      label: `The rotor-router on dirty memory, ${rotor.every(isExact) ? "exactly" : "at least"}`,
      pen: "third",
      joined: true,
      points: movesOf(rotor),
    },
    {
      label: "Proved: no path takes more",
      pen: "second",
      joined: true,
      points: bounded.map((point) => [point.nodes, boundAt(point) ?? 0]),
    },
    {
      label: "Exact: the worst of all paths",
      pen: "first",
      marker: "dot",
      points: movesOf(points.filter(isExact)),
    },
    {
      label: "Observed: the slowest walk found",
      pen: "first",
      marker: "ring",
      points: movesOf(points.filter((point) => !isExact(point))),
    },
  ];
  return chart(
    "Moves against n, on logarithmic axes; the figures follow",
    series.filter((one) => one.points.length > 0),
    { isLogarithmic: true },
  );
}

/**
 * @param {Program} program
 * @param {Bound} boundAt
 */
export function drawCost({ points }, boundAt) {
  const rotor = data.programs.rotor.points.slice(0, points.length);
  const last = points[points.length - 1];
  const hasBound = boundAt(last) !== null;
  const figures = grid(
    "Moves against n",
    [
      "n",
      "Worst case",
      last.memory === "clean" ? "Rotor-router, dirty" : "Rotor-router",
      ...(hasBound ? ["Proved at most"] : []),
    ],
    points.map((point, i) => [
      point.nodes,
      figure(point),
      figure(rotor[i]),
      ...(hasBound ? [spell(boundAt(point) ?? 0)] : []),
    ]),
  );
  return [
    hasFailed(last) ? figures : [drawChart(points, rotor, boundAt), folded("The figures", figures)],
    last.outcome === "unfinished" &&
      paragraph(
        `On ${last.nodes} nodes a walk passes the limit of ${spell(last.moves_made)} moves, so the figures end there.`,
      ),
    !points.every(isExact) &&
      aside(
        "An observed figure, marked ≥, is only a lower bound: a slower path may exist. ",
        "So it never shows that an agent is faster than another.",
      ),
  ];
}
