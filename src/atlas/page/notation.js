// How tables, endpoint rules and gadgets are spelled.
import { letter } from "atlas/words.js";

export const maxNodes = 40;
export const mostOfAKind = 8;
export const maxEntries = 16;

/**
 * An endpoint rule is a table without ports, and reads as one whose ports are 0.
 * @param {string} text Well formed and in capitals, such as A10B00_B11--- or A0A1_B0B1.
 * @param {2 | 3} width The characters of an entry.
 * @returns {Table}
 */
export const parseTable = (text, width = 3) =>
  text
    .split("_")
    .map((row) =>
      [...row.matchAll(width === 3 ? /(.)(.)(.)/g : /(.)(.)/g)].map(([, next, written, port]) =>
        next === "-"
          ? null
          : { next: next.charCodeAt(0) - 65, written: Number(written), port: Number(port ?? 0) },
      ),
    );

/**
 * @param {Entry | null} entry
 * @param {2 | 3} width
 */
export const spellEntry = (entry, width = 3) =>
  (entry ? letter(entry.next) + entry.written + entry.port : "---").slice(0, width);

/**
 * @param {Table} table
 * @param {2 | 3} width
 */
export const spellTable = (table, width = 3) =>
  table.map((row) => row.map((entry) => spellEntry(entry, width)).join("")).join("_");

/** @param {Agent} agent */
export const spellAgent = ({ table, rule }) =>
  spellTable(table) + (rule ? `/${spellTable(rule, 2)}` : "");

/** @param {Table} table */
export const spellEquations = (table) =>
  table.flatMap((row, state) =>
    row.map(
      (entry, symbol) =>
        `R3(${state},${symbol}) = ${entry ? `(${entry.next},${entry.written},${entry.port})` : "---"}`,
    ),
  );

/**
 * @param {string} text Such as 0R0L1R0L, or with endpoints 0E0R1L0E.
 * @returns {GadgetNode[]}
 */
export const parseGadget = (text) =>
  [...text.matchAll(/(\d+)([LRE])/g)].map(([, symbol, side], i) => ({
    symbol: Number(symbol),
    portZero: side === "L" || (side === "E" && i > 0) ? "left" : "right",
    isEnd: side === "E",
  }));

/**
 * @param {SpelledPlacement} spelled From the page's data.
 * @returns {Placement}
 */
export const parsePlacement = ({ path, start }) => ({ gadget: parseGadget(path), start });

/**
 * A placement as a reader typed it, or null if it is none for this agent.
 * @param {Agent} agent
 * @param {string} path
 * @param {string} start
 */
export function readPlacement({ table, rule }, path, start) {
  const symbol = `[0-${table[0].length - 1}]`;
  const nodes = rule ? `${symbol}E(${symbol}[LR])*${symbol}E` : `(${symbol}[LR])+`;
  if (path.length > 2 * maxNodes || !new RegExp(`^${nodes}$`, "i").test(path)) return null;
  if (!/^\d+$/.test(start) || Number(start) >= path.length / 2) return null;
  return parsePlacement({ path: path.toUpperCase(), start: Number(start) });
}

/**
 * @param {Placement} placement
 * @returns {SpelledPlacement}
 */
export const spellPlacement = ({ gadget, start }) => ({
  path: gadget
    .map(({ symbol, portZero, isEnd }) => symbol + (isEnd ? "E" : portZero === "left" ? "L" : "R"))
    .join(""),
  start,
});
