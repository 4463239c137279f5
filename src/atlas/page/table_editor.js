// The table as something to change: press a part of an entry, pick a class, or paste a text.
import { fill, html, refill } from "atlas/dom.js";
import { maxEntries, mostOfAKind, spellEntry, spellEquations } from "atlas/notation.js";
import { aside, button, code, field, folded, grid, menu } from "atlas/parts.js";
import { createPasteBox } from "atlas/paste_box.js";
import { letter } from "atlas/words.js";
import { withAgent, withEntry } from "atlas/work.js";

/** @type {[keyof Entry, string][]} */
const parts = [
  ["next", "next state"],
  ["written", "symbol written"],
  ["port", "port"],
];

/**
 * Each character of an entry is a button that gives it its next value.
 * @param {Table} table
 * @param {"table" | "rule"} which
 * @param {(change: Change) => void} edit
 */
function entryGrid(table, which, edit) {
  const isRule = which === "rule";
  const values = { next: table.length, written: table[0].length, port: 2 };
  const rows = table.map((row, state) => [
    letter(state),
    ...row.map((entry, symbol) => {
      const name = `${isRule ? "endpoint " : ""}${letter(state)}${symbol}`;
      const buttons = parts.slice(0, isRule ? 2 : 3).map(([part, words], i) => {
        const value = entry ? (entry[part] + 1) % values[part] : 0;
        const press = () => {
          if (value === entry?.[part]) return;
          edit((work) => withEntry(work, which, [state, symbol], { [part]: value }));
        };
        const now = spellEntry(entry)[i];
        return button(now, press, { "aria-label": `Change the ${words} of ${name}, now ${now}` });
      });
      return html("span", { class: "entry", "data-entry": name }, buttons);
    }),
  ]);
  const headings = [
    isRule ? "At an end" : "State",
    ...table[0].map((_, symbol) => `reads ${symbol}`),
  ];
  return grid(isRule ? "The endpoint rule" : "The table", headings, rows, "entries");
}

/** @param {Agent} agent */
function notation({ table, rule }) {
  const entry = table[0][0];
  return aside(
    "A table has a row for each state, and in it an entry for each symbol read. ",
    entry && [
      "The first, ",
      code(spellEntry(entry)),
      `, says: in state A on symbol 0, become ${letter(entry.next)}, write ${entry.written} and `,
      `leave by port ${entry.port}. `,
    ],
    rule && "After the slash is the rule for the endpoints, which have only one port.",
  );
}

/** @param {(change: Change) => void} edit */
export function createTableEditor(edit) {
  const [grids, explanation] = [html("div", {}), html("div", {})];
  const equations = html("ul", { class: "equations" });
  const [states, symbols] = ["states", "symbols"].map((name) =>
    menu(
      name,
      Array.from({ length: mostOfAKind }, (_, i) => [String(i + 1), String(i + 1)]),
    ),
  );
  const endpoints = html("input", { type: "checkbox", name: "endpoints" });
  const box = createPasteBox((agent) => edit((work) => withAgent(work, agent)));

  for (const control of [states, symbols, endpoints]) {
    control.addEventListener("change", () =>
      edit((work) => ({
        ...work,
        states: Number(states.value),
        symbols: Number(symbols.value),
        hasRule: endpoints.checked,
      })),
    );
  }

  return {
    element: html(
      "div",
      { class: "table-editor" },
      html("h2", {}, "Press an entry to change it"),
      grids,
      html(
        "div",
        { class: "presets" },
        field("States", states),
        field("Symbols", symbols),
        html("label", { class: "check" }, endpoints, "Endpoint rule"),
      ),
      box.element,
      explanation,
      folded("In the paper’s notation", equations),
    ),
    /** @param {Agent} agent */
    show(agent) {
      const { table, rule } = agent;
      refill(grids, entryGrid(table, "table", edit), rule && entryGrid(rule, "rule", edit));
      fill(
        equations,
        spellEquations(table).map((line) => html("li", {}, code(line))),
      );
      [states.value, symbols.value] = [String(table.length), String(table[0].length)];
      for (const [own, other] of [
        [states, symbols],
        [symbols, states],
      ]) {
        for (const option of own.options)
          option.disabled = Number(option.value) * Number(other.value) > maxEntries;
      }
      endpoints.checked = Boolean(rule);
      fill(explanation, notation(agent));
      box.show(agent);
    },
    /** @param {string} name The entry that the agent is about to read: "A0" or "endpoint A0". */
    mark(name) {
      for (const entry of grids.querySelectorAll(".entry")) {
        entry.classList.toggle("now", entry.getAttribute("data-entry") === name);
      }
    },
  };
}
