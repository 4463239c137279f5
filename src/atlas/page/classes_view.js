// The results for more states or more symbols, and a table that counts in binary.
import { data } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { drawWalk } from "atlas/draw_walk.js";
import { tableFragment, tableLink } from "atlas/links.js";
import { aside, code, command, grid, heading, link, paragraph, section } from "atlas/parts.js";
import { walkOf } from "atlas/walk.js";
import { count, evidence, spell } from "atlas/words.js";

/** @param {Census} census */
function finding({ tables, class_tables: all, undecided }) {
  const scope =
    tables < all
      ? `A sample of ${spell(tables)} of its ${spell(all)} tables, which proves nothing about the rest. `
      : "";
  if (undecided > 0) {
    const open = count(undecided, "table");
    return `${scope}With ${open} undecided, the bound is not proved for this class.`;
  }
  return scope || `Each of its ${spell(all)} tables loops or needs Ω(n²) moves.`;
}

/** @param {Census} census */
function drawCensus(census) {
  const {
    states,
    symbols,
    tables,
    looping,
    quadratic,
    undecided,
    holdouts,
    never_loops: bounded,
    sha256,
  } = census;
  const isSample = tables < census.class_tables;
  const flows = census.lines?.flow ?? 0;
  /** @type {[string, number, string][]} */
  const parts = [
    ["looping", looping, "hatched"],
    ["quadratic", quadratic, "solid"],
  ];
  // That a sample has met no undecided table says nothing.
  if (undecided > 0 || !isSample) {
    parts.push(["undecided", undecided, "open"]);
  }
  return html(
    "article",
    { class: "census" },
    html(
      "h3",
      {},
      `${count(states, "state")}, ${count(symbols, "symbol")}`,
      bounded > 0 && ", with upper bounds",
    ),
    paragraph(finding(census)),
    html(
      "span",
      { class: "bar", "aria-hidden": "true" },
      parts.map(
        ([, number, kind]) =>
          number > 0 && html("span", { class: kind, style: `width: ${(100 * number) / tables}%` }),
      ),
    ),
    html(
      "ul",
      { class: "keys" },
      parts.map(([verdict, number, kind]) =>
        html(
          "li",
          {},
          html("span", { class: `swatch ${kind}` }),
          html("b", {}, spell(number)),
          isSample ? `${verdict} in the sample` : verdict,
        ),
      ),
    ),
    aside(
      bounded > 0 && `Of the quadratic tables, ${spell(bounded)} are proved to have no trap. `,
      Boolean(flows) && [
        link("#flow", "Flows"),
        ` settle ${spell(flows)} of the certificate’s leaves. `,
      ],
      !census.traps_first &&
        "This run took the first proof that it found, so a table counted as quadratic may have a trap too.",
    ),
    holdouts.length > 0 && [
      paragraph(
        "Open one to watch it. Like any table it loops or needs ",
        link("#mirror", "Ω(n log n) moves"),
        ".",
      ),
      html(
        "ul",
        { class: "inline holdouts", tabindex: 0, "aria-label": "Undecided tables" },
        holdouts.map((table) => html("li", {}, tableLink(table))),
      ),
    ],
    command(
      "Reproduce it",
      census.command ??
        `dualmem enumerate --states ${states} --symbols ${symbols}${bounded > 0 ? " --upper-bounds" : ""}`,
    ),
    aside(
      "From ",
      code(census.file),
      sha256 && [". The certificate’s SHA-256 is ", code(sha256)],
      ".",
    ),
  );
}

function drawCounter() {
  const { record, adversary, walks } = data.counter;
  const drawn = walks[Math.floor(walks.length / 2)];
  const walk = walkOf(record.table, drawn);
  const rows = walks.map((one, i) => [
    link(tableFragment(record.table, one), one.path.length / 2),
    spell(one.moves),
    i > 0 && `× ${(one.moves / walks[i - 1].moves).toFixed(2)}`,
  ]);
  return html(
    "div",
    { class: "halves" },
    html(
      "div",
      {},
      paragraph(
        "With a third state an agent can count. On the path ",
        code(adversary),
        " the table ",
        tableLink(record.table),
        " runs a binary counter: short sweeps change the low digits, and a rare long ",
        "one carries.",
      ),
      grid("The counter’s moves", ["Nodes", "Moves to leave", "Growth"], rows),
      aside(
        "That growth is observed at these sizes, not proved. ",
        record.lower &&
          `The table’s certificate proves that it loops or makes ${evidence(record)}, up to O(n).`,
      ),
    ),
    html(
      "figure",
      {},
      html("div", { class: "wide-walk" }, drawWalk(walk, 620).element),
      html(
        "figcaption",
        {},
        aside(
          `${count(walk.moves, "move")} on ${count(drawn.path.length / 2, "node")}. `,
          "Time runs down, the line is the agent and shading is symbol 1. ",
          link(tableFragment(record.table, drawn), "Play this walk"),
        ),
      ),
    ),
  );
}

/** @returns {Page} */
export function classesView() {
  const bySize = [...data.classes].sort(
    (a, b) =>
      a.class_tables - b.class_tables || b.states - a.states || a.never_loops - b.never_loops,
  );
  return {
    title: "Larger classes",
    content: [
      heading(
        "Beyond one bit",
        "More states, more symbols",
        "The same search and the same checker, for agents with more states or nodes with more symbols. ",
        "Here “quadratic” means at least quadratic: without an upper bound, a table may be far slower or ",
        "have a larger trap.",
      ),
      section(
        "The classes",
        aside(
          "These counts were compiled into the program from its stored results, and are not checked again here.",
        ),
        html("div", { class: "halves" }, bySize.map(drawCensus)),
      ),
      section("A binary counter", drawCounter()),
    ],
  };
}
