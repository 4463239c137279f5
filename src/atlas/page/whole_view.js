// The one-bit tables together with their endpoint rules.
import { data, findWhole, namedTables, ruleAt } from "atlas/data.js";
import { tableFragment, tableLink } from "atlas/links.js";
import {
  aside,
  code,
  command,
  counts,
  grid,
  heading,
  link,
  paragraph,
  section,
} from "atlas/parts.js";
import { readAgent } from "atlas/reader.js";
import { coefficients, spell, valueOf } from "atlas/words.js";

const { kinds, tables } = data.whole;

/** @param {string} algorithm */
const algorithmLink = (algorithm) => link(tableFragment(algorithm), code(algorithm));
/** @param {WholeKind["verdict"]} wanted */
const total = (wanted) =>
  kinds.reduce((sum, { verdict, algorithms }) => sum + (verdict === wanted ? algorithms : 0), 0);
/** @type {(a: WholeKind, b: WholeKind) => number} */
const fasterFirst = (a, b) =>
  valueOf(a.upper ?? "0") - valueOf(b.upper ?? "0") ||
  valueOf(a.lower ?? "0") - valueOf(b.lower ?? "0");

/** @param {TableRecord} record */
function namedRow({ table }) {
  const exploring = [...(tables[table] ?? "")]
    .map((digit, number) => ({ kind: kinds[parseInt(digit, 36)], number }))
    .filter(({ kind }) => kind.verdict === "explores")
    .sort((a, b) => fasterFirst(a.kind, b.kind));
  const [best] = exploring;
  return [
    tableLink(table),
    exploring.length,
    best ? coefficients(best.kind.lower, best.kind.upper) : "",
    best ? link(tableFragment(`${table}/${ruleAt(best.number)}`), code(ruleAt(best.number))) : "",
  ];
}

/**
 * Said only if the bounds of all algorithms bear it out.
 * @param {WholeKind[]} exploring
 */
function comparedWithRotor(exploring) {
  const rotor = findWhole(readAgent("rotor/A0A1_B0B1"))?.upper;
  const isBest =
    rotor &&
    total("undecided") === 0 &&
    exploring.every(({ lower }) => valueOf(lower ?? "0") >= valueOf(rotor));
  return (
    isBest &&
    paragraph(
      `None has a coefficient below ${rotor}, so to leading order none beats the `,
      link("#table/rotor/A0A1_B0B1", "rotor-router"),
      ", which needs no bit at the agent.",
    )
  );
}

/** @returns {Page} */
export function wholeView() {
  const exploring = kinds.filter(({ verdict }) => verdict === "explores").sort(fasterFirst);
  const looping = kinds.find(({ verdict }) => verdict === "looping");
  return {
    title: "Whole algorithms",
    content: [
      heading(
        "Tables with an endpoint rule",
        "Which one-bit algorithms explore every path?",
        "A table says what to do between the ends of a path. An endpoint rule such as ",
        code("A1B0_A0A0"),
        " says what to do at an end: the next state and the symbol written, for there is only one port. ",
        "Together they are a whole algorithm, which explores a path when it has visited every node.",
      ),
      counts([
        [
          total("explores") + total("looping") + total("undecided"),
          "algorithms",
          "every table with every rule",
        ],
        [total("explores"), "explore", "every dirty path, from every start"],
        [total("looping"), "loop", "on some path"],
        [total("undecided"), "undecided", "have no accepted certificate"],
      ]),
      section(
        "What exploring costs",
        aside(
          "The coefficient of n² in the most moves that a path of n nodes can take. Open an example to watch it and to change it.",
        ),
        grid(
          "Exploring algorithms by their cost",
          ["Coefficient", "Algorithms", "For example"],
          exploring.map(({ lower, upper, algorithms, example }) => [
            coefficients(lower, upper),
            spell(algorithms),
            algorithmLink(example),
          ]),
        ),
        comparedWithRotor(exploring),
        looping &&
          paragraph(
            "A table without a trap can still loop by its endpoint rule, as ",
            algorithmLink(looping.example),
            " does.",
          ),
      ),
      section(
        "The named tables",
        grid(
          "The named tables",
          ["Table", "Rules that explore", "Best coefficient", "By the rule"],
          namedTables.map(namedRow),
        ),
      ),
      section("Reproduce it", command("All algorithms", "dualmem enumerate --endpoints")),
    ],
  };
}
