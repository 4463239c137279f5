// Reads a table as people paste it, by the rules of src/model/table_list.cpp and paper_notation.cpp.
// The cases of tests/table_spellings.json hold both readers to the same answers.
import { findTable } from "atlas/data.js";
import { maxEntries, mostOfAKind, parseTable } from "atlas/notation.js";
import { letter } from "atlas/words.js";

const maxCharacters = 4000;
const wayOut =
  "For the verdict, run dualmem inspect TABLE. To watch it here, give it an endpoint rule and run " +
  "dualmem report --with TABLE/RULE.";

/** A reader's text that spells no table. The message never repeats the text. */
export class Unreadable extends Error {}

/** @type {[RegExp, string][]} */
const spellings = [
  [/\\\\|\\[,; ()[\]]/g, " "],
  [/\|->|--?>|=>|:=|7→|[→↦⟶⟼⇒]|\\(to|(long)?(mapsto|rightarrow))/g, "="],
  [/[′’]|\^\\prime|\^\{\\prime\}/g, "'"],
  [/∧|\\land|\\wedge/g, ";"],
  [/—/g, "---"],
  [/\\_/g, "_"],
  [/\\(left|right|q?quad|mathrm|texttt|item|(text)?bullet|tag|nonumber|notag)/g, ""],
  [/[$&~{}\s\u200b]/g, ""],
];

/**
 * Small letters, without white space or the markup of TeX, and with = for every arrow.
 * @param {string} text
 */
const plainSpelling = (text) =>
  spellings.reduce(
    (plain, [spelling, meaning]) => plain.replace(spelling, meaning),
    text.replace(/[₂₃𝑅𝑎𝑣𝑝𝐴-𝐷]/gu, (fancy) => fancy.normalize("NFKC")).toLowerCase(),
  );

/** The ranges are circled numbers, shapes, dingbats and Word's symbol fonts. */
const bullet = /[-*+>[\]•‣⁃∙⋅·∗∘⋆–−—・\u2440-\u247f\u2580-\u263f\u2700-\u27bf\uf040-\uf0ff]/;
/** `12`, `3.`, `b)` or `(iv)`. A letter needs a stop after it, except for Word's bullet `o`. */
const itemNumber =
  /\((?:[\d.]+|[ivxIVX]+|[a-zA-Z])\)|[\d.]+[):\]]?|(?:[ivxIVX]+|[a-zA-Z])[).:\]]|o/;
const listMark = new RegExp(`^(?:${bullet.source}|${itemNumber.source})`);
const betweenEntries = new RegExp(`^(?:[,;\`]|and|${bullet.source}|${itemNumber.source})*`);
const equation =
  /^(?:r_?3|r)?\(((?:[a-z]|\d+)'?),((?:v|\d+)'?)\)=(?:---|\(((?:[a-z]|\d+)'?),((?:v|\d+)'?),([p01]'?)\))/;

/** @param {string} line */
const withoutComment = (line) => line.replace(/^```[^`]*$|(#|%|\/\/).*/s, "");

/**
 * Without Markdown's emphasis, and the quotes and separators of a spreadsheet's single column.
 * @param {string} text
 */
const unpadded = (text) => text.replace(/^[\s",;`*]+|[\s",;`*]+$/g, "");

/**
 * A dash, a digit or a letter may begin a table, so it is a list's mark only before a space.
 * @param {string} text
 * @returns {string}
 */
function withoutListMarks(text) {
  const item = text.replace(/^\\item(?=\[)/, "");
  const [mark] = listMark.exec(item) ?? [""];
  const rest = item.slice(mark.length);
  const isName = rest === "" && /^[a-z][^)]*$/i.test(mark);
  const mayBeTable = /[-\w]$/.test(mark) && !/^\s/.test(rest);
  return mark === "" || isName || mayBeTable ? item : withoutListMarks(unpadded(rest));
}

/** @param {string} text */
const isBlank = (text) => /^\\(begin|end)\{/.test(text) || plainSpelling(text) === "";

/** @param {string} text */
export const hasEquations = (text) => /[()=]/.test(text);

/**
 * @param {number} states
 * @param {number} symbols
 */
function requireClass(states, symbols) {
  if (Math.max(states, symbols) <= mostOfAKind && states * symbols <= maxEntries) return;
  throw new Unreadable(
    `The editor takes ${mostOfAKind} states, ${mostOfAKind} symbols and ${maxEntries} entries. ${wayOut}`,
  );
}

/**
 * @param {string} text
 * @param {2 | 3} width
 */
function readRows(text, width) {
  const plain = plainSpelling(text).toUpperCase();
  const spelled = (width === 3 && findTable(plain)?.table) || plain;
  const [entry, example] = width === 3 ? [/[A-Z]\d[01]|---/g, "B01"] : [/[A-Z]\d|--/g, "B0"];
  const what = width === 3 ? "table" : "endpoint rule";
  const rows = spelled.split("_");
  // This comes first, since a large table's entries have more letters and digits.
  requireClass(rows.length, rows[0].match(/[A-Z]\d|---/g)?.length ?? 1);
  const wrong = rows.findIndex((row) => row === "" || row.replace(entry, "") !== "");
  if (wrong >= 0) {
    throw new Unreadable(`Row ${wrong + 1} of the ${what} is not made of entries like ${example}.`);
  }
  const table = parseTable(spelled, width);
  const [states, symbols] = [table.length, table[0].length];
  if (table.some((row) => row.length !== symbols)) {
    throw new Unreadable(`Every row of the ${what} needs as many entries as the first.`);
  }
  const stray = table
    .flat()
    .findIndex((one) => one && (one.next >= states || one.written >= symbols));
  if (stray < 0) return table;
  throw new Unreadable(
    `Entry ${stray + 1} of the ${what} is outside its states, A to ${letter(states - 1)}, ` +
      `and its symbols, 0 to ${symbols - 1}.`,
  );
}

/**
 * A dash also stands for an open entry, so a line that begins with one is first tried as it is.
 * @param {string} line
 */
function readShortTable(line) {
  try {
    return readRows(line, 3);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return readRows(withoutListMarks(line), 3);
  }
}

/**
 * The paper's a, v and p are 0, and a prime inverts a bit.
 * @param {string} word
 * @param {boolean} isState
 */
function readValue(word, isState) {
  const value = /^\d/.test(word) ? parseInt(word) : isState ? word.charCodeAt(0) - 97 : 0;
  if (!word.endsWith("'")) return value;
  if (value < 2) return 1 - value;
  throw new Unreadable("A prime inverts only 0 and 1.");
}

/**
 * Each is a state and a symbol and, unless it is left open, the three parts of their entry.
 * @param {string} text
 * @returns {number[][] | null} Null unless the text is whole entries.
 */
function readEquations(text) {
  const equations = [];
  let rest = plainSpelling(text).replace(betweenEntries, "");
  do {
    const [whole, ...words] = equation.exec(rest) ?? [];
    if (!whole) return null;
    equations.push(words.flatMap((word, i) => (word ? readValue(word, i === 0 || i === 2) : [])));
    rest = rest.slice(whole.length).replace(betweenEntries, "");
  } while (rest !== "");
  return equations;
}

/**
 * @param {number[][]} equations
 * @returns {Table}
 */
function tableOf(equations) {
  const needed = (/** @type {number} */ i) =>
    1 + Math.max(...equations.flatMap((values) => [values[i], values[i + 2] ?? 0]));
  requireClass(needed(0), needed(1));
  return Array.from({ length: needed(0) }, (_, state) =>
    Array.from({ length: needed(1) }, (__, symbol) => {
      const given = equations.filter((values) => values[0] === state && values[1] === symbol);
      if (given.length !== 1) {
        throw new Unreadable(`R3(${state},${symbol}) is ${given[0] ? "repeated" : "missing"}.`);
      }
      const [next, written, port] = given[0].slice(2);
      return next === undefined ? null : { next, written, port };
    }),
  );
}

/**
 * An entry that a line leaves unfinished goes on in the next.
 * @param {string[]} lines
 */
function readTables(lines) {
  const [tables, equations] = [/** @type {Table[]} */ ([]), /** @type {number[][]} */ ([])];
  let [unfinished, firstLine] = ["", 0];
  for (const [index, line] of lines.entries()) {
    const content = withoutListMarks(unpadded(line));
    if (isBlank(unfinished ? line : content)) continue;
    if (unfinished) {
      unfinished += ` ${line.replace(/^[>\s]*/, "")}`;
    } else if (hasEquations(content) || /^r_?3$/.test(plainSpelling(content))) {
      [unfinished, firstLine] = [content + (/,\s*$/.test(line) ? "," : ""), index + 1];
    } else {
      tables.push(readShortTable(unpadded(line)));
    }
    const read = readEquations(unfinished);
    if (!read) continue;
    equations.push(...read);
    unfinished = "";
  }
  if (unfinished === "") return equations.length > 0 ? [...tables, tableOf(equations)] : tables;
  throw new Unreadable(
    /[(,][avp]0[,)]/.test(plainSpelling(unfinished))
      ? "A prime seems to have become a 0, as in text copied from a PDF. Write a', v' and p'."
      : `An entry on line ${firstLine} is not written like R3(0,1) = (1,0,0).`,
  );
}

/**
 * A table in either notation or by its name, and after a slash its endpoint rule, if it has one.
 * @param {string} text
 * @returns {Agent}
 */
export function readAgent(text) {
  if (text.length > maxCharacters)
    throw new Unreadable(`That is too long for the editor. ${wayOut}`);
  const lines = text.split(/\r\n?|\n/).map(withoutComment);
  if (lines.some((line) => /\+\s*(clean|stops)/i.test(line))) {
    throw new Unreadable(`The editor does not take +clean or +stops. ${wayOut}`);
  }
  const [inner, ends, ...more] = lines.join("\n").split("/");
  if (more.length > 0) throw new Unreadable("One slash parts the table from its endpoint rule.");
  const [table, second] = readTables(inner.split("\n"));
  if (!table) throw new Unreadable("There is no table in it.");
  if (second) throw new Unreadable("There is more than one table in it; a line holds a whole one.");
  if (ends === undefined) return { table, rule: null };
  const ruleLines = ends.split("\n").map(unpadded);
  const rule = readRows(ruleLines.filter((line) => !isBlank(line)).join(""), 2);
  if (rule.length !== table.length || rule[0].length !== table[0].length) {
    throw new Unreadable("The endpoint rule needs as many rows and entries as the table.");
  }
  return { table, rule };
}

/**
 * The agent, or why the text spells none.
 * @param {string} text
 * @returns {Agent | Unreadable}
 */
export function tryAgent(text) {
  try {
    return readAgent(text);
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
