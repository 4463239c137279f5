// The embedded data, and ways to look things up in it.
import { byId } from "atlas/dom.js";
import { spellTable } from "atlas/notation.js";

/** @type {AtlasData} */
export const data = JSON.parse(byId("data").textContent ?? "");

/** @type {Map<string, TableRecord>} */
const records = new Map();
for (const record of [...data.tables, data.counter]) {
  records.set(record.table, record);
  if (record.name) records.set(record.name.toUpperCase(), record);
}

/** @param {string} text A table or its name, in any letter case. */
export const findTable = (text) => records.get(text.replace(/\s/g, "").toUpperCase());

/** The paper's named algorithms, and the rotor-router. */
export const namedTables = ["X", "Y", "Z", "R", "Q", "rotor"].flatMap(
  (name) => findTable(name) ?? [],
);

/**
 * @param {Step[]} steps
 * @returns {Step[]}
 */
const withCases = (steps) => steps.flatMap((step) => [step, ...withCases(step.cases)]);

export const allSteps = withCases(data.paper.steps);

/** @param {string | undefined} id */
export const findStep = (id) => allSteps.find((step) => step.id === id);

/** @param {number} number Of a one-bit endpoint rule, in the order of their notation. */
export const ruleAt = (number) =>
  [6, 4, 2, 0]
    .map((shift, i) => (i === 2 ? "_" : "") + ["A0", "A1", "B0", "B1"][(number >> shift) & 3])
    .join("");

const rules = Array.from({ length: 256 }, (_, number) => ruleAt(number));

/** @type {WholeKind} */
const looping = { verdict: "looping", lower: null, upper: null };
/** @type {WholeKind} */
const undecided = { ...looping, verdict: "undecided" };

/**
 * What each endpoint rule makes of a one-bit table.
 * @param {string} table
 * @returns {WholeKind[]}
 */
export const kindsByRule = (table) =>
  [...(data.whole.verdicts[table] ?? "-".repeat(rules.length))].map((mark) => {
    const row = data.whole.coefficients[mark.charCodeAt(0) - "0".charCodeAt(0)];
    return mark === "-" ? looping : mark === "?" ? undecided : { verdict: "explores", ...row };
  });

/**
 * Undefined unless the agent is a complete one-bit algorithm.
 * @param {Agent} agent
 */
export function findWhole({ table, rule }) {
  const record = findTable(spellTable(table));
  return record && rule ? kindsByRule(record.table)[rules.indexOf(spellTable(rule, 2))] : undefined;
}

/**
 * True of one table in each class of relabellings.
 * @param {TableRecord} record
 */
export const leadsItsClass = (record) => record.relabellings.every((other) => other > record.table);
