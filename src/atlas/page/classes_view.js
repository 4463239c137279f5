// The stored results for more states, more symbols and clean memory. All that is said of a class
// follows from its record.
import { drawCounter } from "atlas/counter.js";
import { data } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { tableLink } from "atlas/links.js";
import {
  aside,
  code,
  command,
  folded,
  grid,
  heading,
  link,
  paragraph,
  section,
} from "atlas/parts.js";
import { count, spell } from "atlas/words.js";

/** @returns {Census[]} The smallest class first. */
const readCensuses = () =>
  Object.entries(data.results)
    .filter(([file]) => file.endsWith(".json"))
    .map(([file, text]) => ({ ...JSON.parse(text ?? ""), file }))
    .filter((census) => "class_tables" in census)
    .sort(
      (a, b) =>
        a.class_tables - b.class_tables || b.states - a.states || a.never_loops - b.never_loops,
    );

/** @param {Census} census */
function finding({ tables, class_tables: all, undecided, linear }) {
  const scope =
    tables < all
      ? `A sample of ${spell(tables)} of its ${spell(all)} tables, which proves nothing about the rest. `
      : "";
  if (linear) {
    const open = undecided > 0 ? `, and ${spell(undecided)} are undecided` : "";
    return `${scope}${spell(linear)} tables reach an endpoint in linear time${open}.`;
  }
  if (undecided > 0) {
    return `${scope}With ${count(undecided, "table")} undecided, the bound is not proved for this class.`;
  }
  return scope || `Each of its ${spell(all)} tables loops or needs Ω(n²) moves.`;
}

/**
 * On clean memory a table may be fast to the first endpoint, so the bound depends on the rules.
 * @param {Census} census
 */
function withEndpoints({ file, below_quadratic: listed }) {
  const bound = "each whole algorithm of the class loops or needs Ω(n²) moves to explore.";
  if (listed?.algorithms.length === 0) {
    return paragraph(
      `But under every endpoint rule those are slow too: ${bound} That the rules are all covered rests on `,
      code("dualmem list"),
      ", and not on the checker.",
    );
  }
  /** @type {WholeCensus | null} */
  const whole = JSON.parse(data.results[file.replace(".json", "-endpoints.json")] ?? "null");
  return (
    whole?.linear === 0 &&
    whole.undecided === 0 &&
    paragraph(
      `But no endpoint rule makes use of that: ${bound} ${spell(whole.exploring)} of the ${spell(whole.algorithms)} explore every path.`,
    )
  );
}

/** @param {Census} census */
function drawHoldouts({ holdouts, memory }) {
  return [
    memory === "clean"
      ? aside("The undecided lines of the certificate:")
      : paragraph(
          "Open one to watch it. Like any table it loops or needs ",
          link("#mirror", "Ω(n log n) moves"),
          ".",
        ),
    html(
      "ul",
      { class: "inline holdouts", tabindex: 0, "aria-label": "Undecided tables" },
      holdouts.map((table) => html("li", {}, memory === "clean" ? code(table) : tableLink(table))),
    ),
  ];
}

/** @param {Census} census */
function drawCensus(census) {
  const { states, symbols, tables, looping, quadratic, undecided, linear = 0, sha256 } = census;
  const [isClean, bounded] = [census.memory === "clean", census.never_loops - linear];
  const verified = data.results[census.file.replace(".json", "-coq.txt")];
  const isSample = tables < census.class_tables;
  const flows = census.lines?.flow ?? 0;
  /** @type {[string, number, string][]} */
  const parts = [
    ["looping", looping, "hatched"],
    ["quadratic", quadratic, "solid"],
  ];
  if (isClean) parts.push(["linear", linear, "fast"]);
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
    isClean && withEndpoints(census),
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
    census.holdouts.length > 0 && drawHoldouts(census),
    verified &&
      folded(
        "What the checker that is proved in Coq says",
        html("pre", { class: "record" }, verified),
      ),
    command(
      "Reproduce it",
      census.command ??
        `dualmem enumerate --states ${states} --symbols ${symbols}` +
          (isClean ? " --memory clean" : "") +
          (bounded > 0 ? " --upper-bounds" : ""),
    ),
    census.below_quadratic && command("Then the endpoint rules", census.below_quadratic.command),
    aside(
      "From ",
      code(census.file),
      sha256 && [". The certificate’s SHA-256 is ", code(sha256)],
      ".",
    ),
  );
}

/** @param {Census} census */
function summary({ states, symbols, tables, class_tables: all, undecided }) {
  const open = [tables < all && "only a sample", undecided && `${spell(undecided)} undecided`];
  return [
    `${states}\u00a0×\u00a0${symbols}`,
    spell(all),
    open.filter(Boolean).join(", ") || "each loops or needs Ω(n²)",
  ];
}

/** @returns {Page} */
export function classesView() {
  const censuses = readCensuses();
  const [dirty, clean] = [undefined, "clean"].map((kind) =>
    censuses.filter(({ memory }) => memory === kind),
  );
  const classes = dirty.filter(
    (census, i) =>
      dirty.findIndex(
        ({ states, symbols }) => states === census.states && symbols === census.symbols,
      ) === i,
  );
  return {
    title: "Larger classes",
    content: [
      heading(
        "Beyond one bit",
        "More states, more symbols, clean memory",
        "The same search and the same checker, for agents with more states or nodes with more symbols. ",
        "Here “quadratic” means at least quadratic: without an upper bound, a table may be far slower or ",
        "have a larger trap.",
      ),
      aside(
        "These counts were compiled into the program from its stored results, and are not checked again here.",
      ),
      section(
        "Dirty memory",
        grid(
          "The classes",
          ["States × symbols", "Tables", "Result"],
          classes.map(summary),
          "classes",
        ),
        html("div", { class: "halves" }, dirty.map(drawCensus)),
      ),
      section(
        "Clean memory",
        paragraph(
          "Every node starts with symbol 0, and the adversary keeps only the ports and the start. Then ",
          link("#programs/clean", "an agent with 2 states and 3 symbols"),
          " explores in linear time.",
        ),
        html("div", { class: "halves" }, clean.map(drawCensus)),
      ),
      section("A binary counter", drawCounter()),
    ],
  };
}
