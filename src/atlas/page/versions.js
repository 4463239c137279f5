// Undo and redo. Each version of the reader's work knows the one that it was made from. They are
// kept apart from the browser's history, which holds only some 50 entries.
import { here } from "atlas/place.js";
import { keptWithTab } from "atlas/storage.js";

/** @typedef {{work: Work, undo?: number, redo?: number}} Version */

/** @type {Version[]} */
const versions = keptWithTab("versions", []);

/**
 * The version of this place.
 * @param {() => Work} first Makes the work of a place that has none.
 */
export function openVersion(first) {
  const place = here();
  if (!versions[place.version ?? -1]) place.version = versions.push({ work: first() }) - 1;
  return /** @type {number} */ (place.version);
}

/** @param {number} number */
export const versionAt = (number) => versions[number];

/**
 * @param {number} from
 * @param {Work} work
 */
export function addVersion(from, work) {
  versions[from].redo = versions.length;
  return versions.push({ work, undo: from }) - 1;
}

/**
 * Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y; ⌘ serves for Ctrl. A box of text has an undo of its own.
 * @param {KeyboardEvent} event
 */
export function travelAskedBy({ key, ctrlKey, metaKey, shiftKey, altKey, target }) {
  if (!(ctrlKey || metaKey) || altKey || target instanceof HTMLTextAreaElement) return null;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key.toLowerCase() === "y" && ctrlKey ? "redo" : null;
}
