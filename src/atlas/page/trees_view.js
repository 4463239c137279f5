// The three algorithms for trees, from results/trees.csv.
import { chart } from "atlas/chart.js";
import { data } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { NotInAtlas } from "atlas/links.js";
import { aside, command, grid, heading, section } from "atlas/parts.js";
import { spell } from "atlas/words.js";

const algorithms = /** @type {const} */ ([
  {
    id: "cleanmem",
    label: "Algorithm 1",
    bound: "4(n − 1)",
    kind: "moves, always",
    needs: "Needs clean memory. Stops at its start.",
    pen: "third",
    marker: "square",
  },
  {
    id: "token",
    label: "Algorithm 2",
    bound: "6n − 8",
    kind: "moves at most",
    needs:
      "Needs one token, on any memory. Stops at its start, after at least 4(n\u00a0−\u00a01) moves. The paper’s bound is 6(n\u00a0−\u00a01).",
    pen: "second",
    marker: "triangle",
  },
  {
    id: "rotor",
    label: "Rotor-router",
    bound: "(n − 1)²",
    kind: "moves at most",
    needs: "Needs neither. Never stops, so it is timed to its last new node.",
    pen: "first",
    marker: "dot",
  },
]);

/** @returns {Record<string, string>[]} */
function readRows() {
  const [header, ...lines] = (data.results["results/trees.csv"] ?? "")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

/** @param {Record<string, string> | undefined} row */
function range(row) {
  if (row?.status !== "checked") return row?.status;
  return row.min_moves === row.max_moves ? row.max_moves : `${row.min_moves}–${row.max_moves}`;
}

/** @returns {Page} */
export function treesView() {
  const rows = readRows();
  if (rows.length === 0)
    throw new NotInAtlas("This program was built without the results for trees.");
  const most = Math.max(...rows.map((row) => Number(row.nodes)));
  const of = (/** @type {string} */ id) => rows.filter((row) => row.algorithm === id);
  const at = (/** @type {string} */ id, /** @type {number} */ n) =>
    of(id).find((row) => Number(row.nodes) === n);
  const series = algorithms.map(({ id, label, pen, marker }) => ({
    label,
    pen,
    marker,
    joined: true,
    points: of(id)
      .filter((row) => row.status === "checked")
      .map((row) => /** @type {[number, number]} */ ([Number(row.nodes), Number(row.max_moves)])),
  }));
  const lines = of(algorithms[0].id).map(({ nodes, instances }) => [
    nodes,
    spell(Number(instances)),
    ...algorithms.map(({ id }) => range(at(id, Number(nodes)))),
  ]);
  return {
    title: "Trees",
    content: [
      heading(
        "The paper’s algorithms for trees",
        "Three ways to explore a tree",
        "The paper’s two algorithms and the rotor-router. Coq proves that each explores every tree of n\u00a0≥\u00a02 nodes ",
        `within these bounds. The counts below are from every rooted port-labelled tree up to n\u00a0=\u00a0${most}.`,
      ),
      html(
        "ul",
        { class: "counts" },
        algorithms.map(({ label, bound, kind, needs }) =>
          html(
            "li",
            {},
            html("strong", {}, bound),
            ` ${kind}`,
            aside(html("b", {}, `${label}. `), needs),
          ),
        ),
      ),
      html(
        "div",
        { class: "halves" },
        section("The most moves", chart("The most moves against n; the figures follow", series)),
        section(
          "The fewest and the most",
          grid("Moves on trees", ["n", "Trees", ...algorithms.map(({ label }) => label)], lines),
          aside(
            "Over all trees; for Algorithm 2 and the rotor-router, over all dirty memories too.",
          ),
        ),
      ),
      section(
        "Reproduce it",
        command("All three", `dualmem trees --nodes ${most}`),
        command("The proof, in Coq", "scripts/prove trees"),
        command(
          "One tree",
          "dualmem explore --family binary --nodes 15 --algorithm token --trace 20",
        ),
      ),
    ],
  };
}
