// Shows the view that the fragment names.
import { classesView } from "atlas/classes_view.js";
import { namedTables } from "atlas/data.js";
import { byId, fill, html, set } from "atlas/dom.js";
import { flowView } from "atlas/flow_view.js";
import { NotInAtlas, retitle } from "atlas/links.js";
import { mirrorView } from "atlas/mirror_view.js";
import { overview } from "atlas/overview.js";
import { paperView } from "atlas/paper_view.js";
import { heading, link, paragraph } from "atlas/parts.js";
import { advance, arrive, here, restoreLayout } from "atlas/place.js";
import { programsView } from "atlas/programs_view.js";
import { tableView } from "atlas/table_view.js";
import { offerThemes } from "atlas/theme.js";
import { treesView } from "atlas/trees_view.js";
import { wholeView } from "atlas/whole_view.js";

/** @type {Map<string, (visit: Visit) => Page>} */
const views = new Map([
  ["table", tableView],
  ["tables", overview],
  ["paper", paperView],
  ["whole", wholeView],
  ["mirror", mirrorView],
  ["programs", programsView],
  ["flow", flowView],
  ["classes", classesView],
  ["trees", treesView],
]);
const withSubject = ["table", "paper", "mirror", "programs", "flow"];
/** Links into older atlases say `map`. */
const aliases = new Map([
  ["", "table"],
  ["map", "tables"],
]);

/**
 * @param {string} fragment `view/subject?query`
 * @param {AbortSignal} signal
 * @returns {Page & {view?: string}}
 */
function open(fragment, signal) {
  try {
    const [, name, subject = "", query] =
      /^([a-z]*)(?:\/([\w/-]*))?(?:\?(.*))?$/i.exec(fragment) ?? [];
    const view = aliases.get(name?.toLowerCase()) ?? name?.toLowerCase();
    const build = views.get(view);
    if (!build || (subject && !withSubject.includes(view))) {
      throw new NotInAtlas("The part of the address after # names no view.");
    }
    return { ...build({ subject, query: new URLSearchParams(query), signal }), view };
  } catch (error) {
    if (!(error instanceof NotInAtlas)) throw error;
    const title = "Not in this atlas";
    return {
      title,
      content: [heading(null, title, error.message), paragraph(link("#tables", "See all tables"))],
    };
  }
}

let visit = new AbortController();
/** @type {string | undefined} */
let shownView;
/**
 * A tab returns to where its view was left. That of the paper leads to the whole proof.
 * @type {Map<string | undefined, Place>}
 */
const leftAt = new Map();
/** @type {NodeListOf<HTMLElement>} */
const tabs = document.querySelectorAll("[data-view]");

/** @param {Place} left Where the reader was until now. */
function show(left) {
  const isFirst = byId("view").querySelector("noscript") !== null;
  if (shownView !== "paper") leftAt.set(shownView, left);
  visit.abort();
  visit = new AbortController();
  const { title, content, view } = open(location.hash.slice(1), visit.signal);
  retitle(title);
  fill(byId("view"), content);
  if (!isFirst) byId("view").focus({ preventScroll: true });
  restoreLayout();
  shownView = view;
  for (const tab of tabs) {
    set(tab, { "aria-current": tab.getAttribute("data-view") === view && "page" });
  }
}

function follow() {
  const left = here();
  if (arrive()) show(left);
}

/** @param {MouseEvent} event */
const isPlainClick = (event) => !event.ctrlKey && !event.metaKey && !event.shiftKey;

/** @param {MouseEvent} event */
function resume(event) {
  const view = /** @type {HTMLElement} */ (event.currentTarget).dataset.view;
  const [left, place] = [here(), leftAt.get(view)];
  if (!place || view === shownView || !isPlainClick(event)) return;
  event.preventDefault();
  advance(place.fragment || "#table", { ...place, layout: undefined });
  show(left);
}

/**
 * The browser would replace this entry, and with it what the reader has typed here.
 * @param {MouseEvent} event
 */
function stayOnSameLink(event) {
  const target = event.target instanceof Element && event.target.closest("a");
  if (!target || target.hash !== location.hash || !isPlainClick(event)) return;
  event.preventDefault();
  scrollTo(0, 0);
}

offerThemes();
fill(
  byId("named"),
  namedTables.map(({ name }) => html("a", { href: `#table/${name}` }, name)),
);
document.addEventListener("click", stayOnSameLink, { capture: true });
for (const tab of tabs) tab.addEventListener("click", resume);
addEventListener("popstate", follow);
follow();
