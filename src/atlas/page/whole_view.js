// The one-bit tables together with their endpoint rules.
import { data, findTable, findWhole, kindsByRule, namedTables, ruleAt } from "atlas/data.js";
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

const { whole } = data;

/** @param {string} algorithm */
const algorithmLink = (algorithm) => link(tableFragment(algorithm), code(algorithm));
/** @type {(a: Costs, b: Costs) => number} */
const fasterFirst = (a, b) =>
  valueOf(a.upper ?? "0") - valueOf(b.upper ?? "0") ||
  valueOf(a.lower ?? "0") - valueOf(b.lower ?? "0");

/**
 * An algorithm of that kind whose table has no trap, and a name if any such table has.
 * @param {(kind: WholeKind) => boolean} isWanted
 */
function exampleOf(isWanted) {
  const tables = [...namedTables.map(({ table }) => table), ...Object.keys(whole.verdicts)];
  const table = tables.find((one) => !findTable(one)?.trap && kindsByRule(one).some(isWanted));
  return table && algorithmLink(`${table}/${ruleAt(kindsByRule(table).findIndex(isWanted))}`);
}

/** @param {TableRecord} record */
function namedRow({ table }) {
  const exploring = kindsByRule(table)
    .map((kind, number) => ({ kind, number }))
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
 * @param {Costs[]} exploring
 */
function comparedWithRotor(exploring) {
  const rotor = findWhole(readAgent("rotor/A0A1_B0B1"))?.upper;
  const isBest =
    rotor &&
    whole.undecided === 0 &&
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
  const exploring = [...whole.coefficients].sort(fasterFirst);
  const looping = exampleOf(({ verdict }) => verdict === "looping");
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
        [whole.algorithms, "algorithms", "every table with every rule"],
        [whole.exploring, "explore", "every dirty path, from every start"],
        [whole.looping, "loop", "on some path"],
        [whole.undecided, "undecided", "have no accepted certificate"],
      ]),
      section(
        "What exploring costs",
        aside(
          "The coefficient of n² in the most moves that a path of n nodes can take. Open an example to watch it and to change it.",
        ),
        grid(
          "Exploring algorithms by their cost",
          ["Coefficient", "Algorithms", "For example"],
          exploring.map(({ lower, upper, tables }) => [
            coefficients(lower, upper),
            spell(tables),
            exampleOf((kind) => kind.lower === lower && kind.upper === upper),
          ]),
        ),
        comparedWithRotor(exploring),
        looping &&
          paragraph(
            "A table without a trap can still loop by its endpoint rule, as ",
            looping,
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
