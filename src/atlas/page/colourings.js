// The ways to colour the map. Every group has a mark of its own as well as a colour.
import { data } from "atlas/data.js";
import { squares, typeset, valueOf } from "atlas/words.js";

/**
 * @typedef {object} Group
 * @property {string} value
 * @property {string} label
 * @property {number} style Picks a mark here and a colour in map.css.
 * @typedef {object} Colouring
 * @property {string} name
 * @property {string} label
 * @property {(record: TableRecord) => string} valueOf
 * @property {Group[]} groups
 */

/** Strokes from the middle of a cell of 10 by 10. */
export const marks = [
  "",
  "m-1.2,0a1.2,1.2 0 1 0 2.4,0a1.2,1.2 0 1 0 -2.4,0",
  "m-2,0h4",
  "m-2,2l4,-4",
  "m-2.5,-2.5l5,5m0,-5l-5,5",
  "m0,-2v4",
  "m-2.5,0h5m-2.5,-2.5v5",
  "m-2,-2l4,4",
  "m-2.2,-2.2h4.4v4.4h-4.4z",
  "m0,-2.5l2.7,4.7h-5.4z",
  "m0,-3l3,3l-3,3l-3,-3z",
  "m-2.5,-2l2.5,4l2.5,-4",
  "m-2.5,-1.5h5m0,3h-5",
];

const trapSizes = [...new Set(data.tables.flatMap(({ trap }) => trap?.nodes ?? []))].sort(
  (a, b) => a - b,
);
const costs = [...new Set(data.tables.flatMap(({ lower }) => lower?.coefficient ?? []))].sort(
  (a, b) => valueOf(b) - valueOf(a),
);
const restNeverLoop = data.tables.every(({ trap, upper }) => trap ?? upper);
const costsAreTight = data.tables.every(
  ({ lower, upper }) => lower?.coefficient === upper?.coefficient,
);
/** The steps that remove the most tables get the quietest styles. */
const stepStyles = [0, 2, 3, 6, 5, 8, 7, 1, 9, 10, 4, 11, 12];

/** @type {Colouring[]} */
export const colourings = [
  {
    name: "verdict",
    label: "Verdict",
    valueOf: (record) => record.verdict,
    groups: [
      { value: "looping", label: "looping", style: 0 },
      { value: "quadratic", label: "quadratic", style: 1 },
      { value: "undecided", label: "undecided", style: 4 },
    ],
  },
  {
    name: "cost",
    label: "Moves at worst",
    valueOf: (record) => record.lower?.coefficient ?? "none",
    groups: [
      ...costs.map((value, i) => ({
        value,
        label: `${costsAreTight ? "about" : "at least"} ${squares(value)}`,
        style: 2 * i + 1,
      })),
      { value: "none", label: restNeverLoop ? "no end" : "no end, or unknown", style: 0 },
    ],
  },
  {
    name: "trap",
    label: "Smallest trap",
    valueOf: (record) => String(record.trap?.nodes ?? "none"),
    groups: [
      ...trapSizes.map((nodes, i) => ({
        value: String(nodes),
        label: `${nodes} nodes`,
        style: i && i + 1,
      })),
      { value: "none", label: restNeverLoop ? "no trap" : "no trap known", style: 1 },
    ],
  },
  {
    name: "step",
    label: "Paper step",
    valueOf: (record) => record.paper_step ?? "",
    groups: data.paper.steps
      .filter((step) => step.removes > 0)
      .map((step, i) => ({
        value: step.id,
        label: typeset(step.title),
        style: stepStyles[i % stepStyles.length],
      })),
  },
];
