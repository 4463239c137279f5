// Where the player's gadget comes from: a certificate, the paper, a search or the reader.
import { findStep, findTable } from "atlas/data.js";
import { completed, fitted, mostSearchedNodes, slowPlacement } from "atlas/gadgets.js";
import { maxNodes, parsePlacement, spellTable } from "atlas/notation.js";
import { firstVisited } from "atlas/walk.js";

/** By their names in the fragment. */
export const sourceLabels = {
  trap: "Certified trap",
  adversary: "Certified adversary",
  search: "Slow, by a search",
  slowest: "Slowest of its size",
  paper: "The trap of the paper’s step",
  own: "Your own",
};

/** A phone gets fewer, so that their labels stay large. */
const usualNodes = () => (matchMedia("(max-width: 30rem)").matches ? 6 : 8);

/**
 * The best first.
 * @param {Agent} agent
 * @param {Work["own"]} own
 * @returns {Source[]}
 */
export function sourcesFor(agent, own) {
  const record = findTable(spellTable(agent.table));
  const { trap, lower, worst } = record ?? {};
  const fewest = agent.rule ? 2 : 1;
  /** @type {Source[]} */
  const sources = [];
  /** @type {(name: Source["name"], least: number, most: number, make: Source["make"], usual?: number) => void} */
  const add = (name, least, most, make, usual = usualNodes()) => {
    sources.push({ name, least, most, usual, make });
  };
  if (trap) {
    const least = trap.nodes + (agent.rule ? 2 : 0);
    add("trap", least, maxNodes, (nodes) => completed(agent, parsePlacement(trap), nodes), least);
  }
  if (!worst || agent.rule) {
    add("search", fewest, mostSearchedNodes, (nodes) => slowPlacement(agent, nodes));
  } else {
    const { adversary, start = 0 } = lower ?? {};
    if (adversary) {
      const path = { adversary, start };
      add("adversary", 1, maxNodes, (nodes) => firstVisited(agent.table, path, nodes));
    }
    add("slowest", 1, worst.length, (nodes) => parsePlacement(worst[nodes - 1]));
    const trial = findStep(record?.paper_case)?.repaired.example;
    if (trap && trial?.path && trial.table === record?.table) {
      const drawn = parsePlacement({ path: trial.path, start: trial.start ?? 0 });
      add("paper", drawn.gadget.length, drawn.gadget.length, () => drawn);
    }
  }
  if (own) add("own", fewest, maxNodes, (nodes) => fitted(agent, own, nodes), own.nodes);
  return sources;
}
