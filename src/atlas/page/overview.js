// The one-bit class: its counts, and every table in a list and on a square.
import { data, findStep, findTable, leadsItsClass } from "atlas/data.js";
import { fill, html, svg } from "atlas/dom.js";
import { createFilters } from "atlas/filters.js";
import { numberIn, stepLink, tableLink } from "atlas/links.js";
import { cells, createMap } from "atlas/map.js";
import {
  aside,
  button,
  code,
  counts,
  folded,
  grid,
  heading,
  paragraph,
  section,
} from "atlas/parts.js";
import { remember } from "atlas/place.js";
import { evidence, spell, valueOf } from "atlas/words.js";

const listedAtFirst = 12;
const listedMore = 100;

/** @param {TableRecord["verdict"]} verdict */
const withVerdict = (verdict) => data.tables.filter((record) => record.verdict === verdict);

/**
 * Named tables first, then the slowest, then the largest traps. Relabellings come after all others.
 * @param {TableRecord} record
 */
const interest = (record) => [
  Number(Boolean(record.name)),
  Number(leadsItsClass(record) && !record.relabellings.some((other) => findTable(other)?.name)),
  Number(!record.trap),
  valueOf(record.lower?.coefficient ?? "0"),
  record.trap?.nodes ?? 0,
];

/** @param {TableRecord[]} records */
const byInterest = (records) =>
  records
    .map((record) => ({ record, ranks: interest(record) }))
    .sort((a, b) => b.ranks.map((rank, i) => rank - a.ranks[i]).find(Boolean) ?? 0)
    .map(({ record }) => record);

function totals() {
  const quadratic = withVerdict("quadratic");
  const bounded = quadratic.filter((record) => record.upper).length;
  const maps = new Set(data.tables.map(({ table }) => table.replace(/([A-Z]\d)\d/g, "$1"))).size;
  const neverLoop =
    bounded === quadratic.length
      ? "leave every gadget, at worst after Θ(n²) moves"
      : `take Ω(n²) moves, if no larger trap exists${bounded ? `; ${bounded} have none` : ""}`;
  /** @type {[number, string, string, string][]} */
  const figures = [
    [
      data.tables.length,
      "tables",
      `${maps} ways to set state and symbol, times ${data.tables.length / maps} to pick the ports`,
      "#tables",
    ],
    [
      withVerdict("looping").length,
      "looping",
      "a few nodes trap the agent",
      "#tables?colour=trap&verdict=looping",
    ],
    [quadratic.length, "quadratic", neverLoop, "#tables?verdict=quadratic"],
    [
      withVerdict("undecided").length,
      "undecided",
      "have no accepted certificate",
      "#tables?verdict=undecided",
    ],
  ];
  return counts(figures);
}

const notation = () =>
  folded(
    "How to read a table",
    paragraph(
      "In ",
      code("A10B00_B11A01"),
      " the row of state A comes first, then that of state B. Each has an ",
      "entry for symbol 0 and one for symbol 1. The entry ",
      code("B00"),
      " says: go to state B, write 0, ",
      "leave by port 0. The agent starts in state A and never learns the port that it came in by.",
    ),
    paragraph(
      "A gadget such as ",
      code("0R1L"),
      " gives each node’s first symbol and the side that its port 0 ",
      "leads to. Until the agent steps off a gadget, it has not explored a path that contains it. Renaming ",
      `symbols or ports keeps a table’s behaviour, which leaves ${data.tables.filter(leadsItsClass).length} `,
      "sets of relabellings.",
    ),
  );

/**
 * @param {import("atlas/colourings.js").Colouring} colouring
 * @param {TableRecord[]} shown
 */
const legend = (colouring, shown) =>
  colouring.groups.map(({ value, label, style }) =>
    html(
      "li",
      {},
      svg("svg", { viewBox: "0 0 10 10", "aria-hidden": "true" }, cells([0], style)),
      html("span", {}, label),
      html("span", {}, spell(shown.filter((record) => colouring.valueOf(record) === value).length)),
    ),
  );

/** @param {string | null} typed A table that the search spells in full. */
const noMatch = (typed) => [
  paragraph("No one-bit table matches. ", typed && ["You can still open ", tableLink(typed), "."]),
  aside(
    ["Search for a name, a cost such as ", code("3/2"), ", or how a table begins: "],
    [
      code("A10B00"),
      " is a row A, ",
      code("_A10B00"),
      " a row B, and ",
      code("-"),
      " any character.",
    ],
  ),
];

/** @param {TableRecord[]} records */
function list(records) {
  const rows = records.map((record) => {
    const step = findStep(record.paper_case);
    return [tableLink(record.table), record.verdict, evidence(record), step && stepLink(step)];
  });
  const headings = ["Table", "Verdict", "Certificate", "In the paper"];
  return grid("Matching tables", headings, rows, "listing");
}

/**
 * @param {Visit} visit
 * @returns {Page}
 */
export function overview({ query }) {
  let rows = numberIn(query, "rows", 1, data.tables.length) ?? listedAtFirst;
  const map = createMap();
  const keys = html("ul", { class: "legend", "aria-label": "Legend" });
  const total = html("h2", { "aria-live": "polite" });
  const listing = html("div", {});
  const filters = createFilters(query, (narrowed) => {
    if (narrowed) rows = listedAtFirst;
    update();
    rememberSettings();
  });

  function rememberSettings() {
    const settings = filters.settings();
    if (rows !== listedAtFirst) settings.set("rows", String(rows));
    remember(`#tables${String(settings) && "?"}${settings}`);
  }

  /** @param {number} more */
  function lengthen(more) {
    const firstNew = `tbody tr:nth-child(${rows + 1}) a`;
    rows += more;
    update();
    rememberSettings();
    /** @type {HTMLElement | null} */ (listing.querySelector(firstNew))?.focus();
  }

  function update() {
    const shown = filters.shown();
    const more = Math.min(listedMore, shown.length - rows);
    map.paint(filters.colouring(), new Set(shown));
    fill(keys, legend(filters.colouring(), shown));
    fill(
      total,
      shown.length === data.tables.length
        ? `All ${shown.length} tables`
        : `${shown.length} of ${data.tables.length} tables`,
    );
    fill(
      listing,
      shown.length === 0 ? noMatch(filters.typed()) : list(byInterest(shown).slice(0, rows)),
      more > 0 && button(`Show ${more} more`, () => lengthen(more)),
    );
  }

  update();
  return {
    title: "All tables",
    content: [
      heading(
        "One bit at the agent, one dirty bit at each node",
        "Every one-bit table",
        "A table either has a trap, a few nodes that hold the agent for ever, or an adversary that ",
        "makes it take Ω(n²) moves. Open one to watch it.",
      ),
      totals(),
      html("section", {}, total, filters.element, listing),
      section(
        "The same tables at a glance",
        aside(
          "Each cell of the square is a table. Its row for state A picks the line, and its row for ",
          "state B the column; the labels give the entry for symbol 0. The filters above apply here too.",
        ),
        html("div", { class: "explorer" }, map.element, html("div", {}, filters.colourField, keys)),
        notation(),
      ),
    ],
  };
}
