// What a text in the overview's search box asks for.
import { spellAgent } from "atlas/notation.js";
import { tryAgent, Unreadable } from "atlas/reader.js";
import { valueOf } from "atlas/words.js";

/** `3/2`, `1.5`, `n^2`, or as the list has it, `about 3/2 n² moves`. */
const cost = /^(?=.*[\dN])(?:ABOUT)?(\d*\.?\d+(?:\/\d+)?)?[*·]?(?:N\^?2)?(?:MOVES)?$/;

/**
 * The agent that the text spells in full, of whatever class.
 * @param {string} text
 */
export function spelledIn(text) {
  const read = tryAgent(text);
  return read instanceof Unreadable ? null : spellAgent(read);
}

/**
 * A table, a cost, or the beginning of a name, of a verdict or of a table's notation. There a hyphen
 * stands for any letter or digit, and a _ in front for the whole of row A.
 * @param {string} text
 * @returns {(record: TableRecord) => boolean}
 */
export function matcher(text) {
  const part = text.normalize("NFKC").replace(/\s/g, "").replace("⁄", "/").toUpperCase();
  const [isCost, coefficient = "1"] = cost.exec(part) ?? [];
  if (isCost) return ({ lower }) => valueOf(lower?.coefficient ?? "NaN") === valueOf(coefficient);
  const spelled = spelledIn(text);
  const start = spelled && !/^[\w-]*-[\w-]*$/.test(part) ? spelled : part;
  if (!/^[\w-]*$/.test(start)) return () => false;
  const pattern = new RegExp((start.startsWith("_") ? "" : "^") + start.replaceAll("-", "[^_]"));
  return ({ table, name = "", verdict }) =>
    pattern.test(table) || [name, verdict].some((word) => word.toUpperCase().startsWith(start));
}
