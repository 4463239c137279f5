// Where the reader is. The fragment has what a link should bring along. All else is in a Place, one
// for each entry of the browser's history, so that Back, Forward and a reload find it as it was left.
// The entry holds only its place's id, since it can no longer be written once Back has been pressed.
import { keptWithTab } from "atlas/storage.js";

/** @type {Place} */
let place = { fragment: "" };
let id = "";

// This comes first, so that what is stored has the last layout.
addEventListener("pagehide", noteLayout);
document.addEventListener("visibilitychange", noteLayout);
/** @type {Record<string, Place>} */
const places = keptWithTab("places", {});
history.scrollRestoration = "manual";

/** The views keep their state in it. */
export const here = () => place;

const folds = () => [...document.querySelectorAll("details")];
const panes = () => [...document.querySelectorAll(".scroller, .holdouts")];
const controls = () => [
  ...document.querySelectorAll("main :is(a, button, input, select, textarea, summary, [tabindex])"),
];

function noteLayout() {
  place.layout = {
    top: scrollY,
    open: folds().map(({ open }) => open),
    panes: panes().map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]),
    focus: controls().findIndex((control) => control === document.activeElement),
  };
}

/** For a view that has just been built. A new place begins at the top. */
export function restoreLayout() {
  const { top = 0, open = [], panes: offsets = [], focus = -1 } = place.layout ?? {};
  folds().forEach((fold, i) => (fold.open = open[i] ?? false));
  panes().forEach((pane, i) => offsets[i] && pane.scrollTo(...offsets[i]));
  /** @type {HTMLElement | undefined} */ (controls()[focus])?.focus({ preventScroll: true });
  scrollTo(0, top);
}

/**
 * @param {"pushState" | "replaceState"} how
 * @param {string} fragment
 */
function write(how, fragment) {
  place.fragment = fragment;
  try {
    history[how]({ id }, "", fragment || undefined);
  } catch (error) {
    // Browsers limit how often a page may do this. The address then catches up with the next change.
    if (!(error instanceof DOMException)) throw error;
  }
}

/**
 * @param {Place} next
 * @param {string} nextId
 */
function moveTo(next, nextId = Math.random().toString(36).slice(2)) {
  noteLayout();
  [id, place] = [nextId, next];
  places[id] = place;
}

/** Follows the browser to its current entry. False if the page is there already. */
export function arrive() {
  const entry = history.state?.id;
  if (entry === id) return false;
  if (places[entry]) {
    moveTo(places[entry], entry);
  } else {
    moveTo({ fragment: location.hash });
    write("replaceState", location.hash);
  }
  return true;
}

/**
 * Keeps the address in step with the view, without a new entry in the history.
 * @param {string} fragment
 */
export const remember = (fragment) => write("replaceState", fragment);

/**
 * Begins a new entry, from which Back returns to the view as it is now.
 * @param {string} fragment
 * @param {Place} like What the new place starts with.
 */
export function advance(fragment, like = place) {
  moveTo({ ...like });
  write("pushState", fragment);
}
