// A table that counts in binary.
import { data } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { drawWalk } from "atlas/draw_walk.js";
import { tableFragment, tableLink } from "atlas/links.js";
import { parseTable, spellPlacement } from "atlas/notation.js";
import { aside, code, grid, link, paragraph } from "atlas/parts.js";
import { firstVisited, simulate } from "atlas/walk.js";
import { count, evidence, spell } from "atlas/words.js";

export function drawCounter() {
  const record = data.counter;
  const [table, adversary] = [parseTable(record.table), "(0R1L0L)1R(0R1R0L)"];
  const walks = [6, 12, 18, 24, 30, 36].map((nodes) => {
    const placement = firstVisited(table, { adversary, start: 0 }, nodes);
    return { ...spellPlacement(placement), ...simulate({ table }, placement) };
  });
  const drawn = walks[Math.floor(walks.length / 2)];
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
      html("div", { class: "wide-walk" }, drawWalk(drawn, 620).element),
      html(
        "figcaption",
        {},
        aside(
          `${count(drawn.moves, "move")} on ${count(drawn.path.length / 2, "node")}. `,
          "Time runs down, the line is the agent and shading is symbol 1. ",
          link(tableFragment(record.table, drawn), "Play this walk"),
        ),
      ),
    ),
  );
}
