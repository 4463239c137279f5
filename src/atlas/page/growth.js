// A table's moves against n: what is proved for all n, beside what was counted for small n.
import { chart } from "atlas/chart.js";
import { parseTable } from "atlas/notation.js";
import { folded, grid } from "atlas/parts.js";
import { firstVisited, simulate } from "atlas/walk.js";
import { evaluate } from "atlas/words.js";

/** @typedef {import("atlas/chart.js").Series & {column: string}} Series */

const sizes = Array.from({ length: 25 }, (_, i) => i + 1);

/**
 * @param {number[]} nodes
 * @param {(n: number) => number} moves
 * @returns {[number, number][]}
 */
const sample = (nodes, moves) => nodes.map((n) => [n, moves(n)]);

/** @param {TableRecord} record */
function seriesOf({ table, lower, upper, worst }) {
  /** @type {Series[]} */
  const series = [];
  if (upper) {
    series.push({
      label: "Proved: no gadget takes more",
      column: "At most",
      pen: "second",
      joined: true,
      points: sample(sizes, (n) => Math.floor(evaluate(upper.bound, n))),
    });
  }
  const polynomial = lower?.polynomial;
  if (lower?.adversary && polynomial) {
    const path = { adversary: lower.adversary, start: lower.start };
    const entries = parseTable(table);
    const ends = sizes.filter(
      (n) => n >= polynomial.first_nodes && (n - polynomial.first_nodes) % polynomial.growth === 0,
    );
    series.push(
      {
        label: "Proved: the adversary, where a phase ends",
        column: "Proved",
        pen: "first",
        marker: "diamond",
        points: sample(ends, (n) => evaluate(polynomial, n)),
      },
      {
        label: "Simulated: the adversary at every n",
        column: "Simulated",
        pen: "first",
        joined: true,
        points: sample(
          sizes,
          (n) => simulate({ table: entries }, firstVisited(entries, path, n)).moves,
        ),
      },
    );
  }
  series.push({
    label: "Searched: the slowest of all gadgets",
    column: "Slowest",
    pen: "plain",
    marker: "dot",
    points: sample(sizes.slice(0, worst.length), (n) => worst[n - 1].moves),
  });
  return series;
}

/** @param {TableRecord} record */
export function drawGrowth(record) {
  const series = seriesOf(record);
  const { trap } = record;
  const rows = sizes
    .slice(0, trap?.nodes)
    .map((n) => [
      n,
      ...series.map(({ points }) => points.find(([at]) => at === n)?.[1] ?? (trap ? "∞" : "")),
    ]);
  return [
    chart("Moves against n; the figures follow", series, {
      endless: trap && { from: trap.nodes, label: "∞, proved" },
    }),
    folded(
      "The figures",
      grid("Moves against n", ["n", ...series.map(({ column }) => column)], rows),
    ),
  ];
}
