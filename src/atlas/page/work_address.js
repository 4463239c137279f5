// The reader's work in the fragment, which has only what is shown of it.
import { NotInAtlas, numberIn, tableFragment } from "atlas/links.js";
import { maxNodes, readPlacement, spellAgent, spellPlacement } from "atlas/notation.js";
import { tryAgent, Unreadable } from "atlas/reader.js";
import { sourceLabels } from "atlas/sources.js";
import { noWork, withAgent, withOwn } from "atlas/work.js";

/**
 * @param {string} subject
 * @param {URLSearchParams} query
 * @returns {Work}
 */
export function workAskedFor(subject, query) {
  const agent = tryAgent(subject);
  if (agent instanceof Unreadable) {
    throw new NotInAtlas(
      `The address names no table, such as A10B00_B11A01 or X. ${agent.message}`,
    );
  }
  const work = withAgent(noWork, agent);
  if (!query.has("path") && !query.has("start")) {
    const source = query.get("gadget") ?? "";
    if (source !== "" && !Object.hasOwn(sourceLabels, source)) {
      throw new NotInAtlas("The address asks for a kind of gadget that the atlas does not have.");
    }
    return { ...work, source, nodes: numberIn(query, "nodes", 1, maxNodes) };
  }
  const placement = readPlacement(agent, query.get("path") ?? "", query.get("start") ?? "0");
  if (placement) return withOwn(work, placement);
  throw new NotInAtlas(
    `The address must give a gadget such as ${agent.rule ? "0E1L0E" : "0R1L"}, of up to ${maxNodes} nodes, and a start on it.`,
  );
}

/**
 * @param {Work} work
 * @param {Shown} shown
 */
export function fragmentOf(work, { agent, source, placement }) {
  if (source.name === "own") return tableFragment(spellAgent(agent), spellPlacement(placement));
  const isChosen = work.source !== "" || work.nodes !== undefined;
  const query = isChosen ? `?gadget=${source.name}&nodes=${placement.gadget.length}` : "";
  return tableFragment(spellAgent(agent)) + query;
}
