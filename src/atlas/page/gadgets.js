// Gadgets for an agent that has no certificate in the page. They are to look at, and prove nothing.
import { simulate } from "atlas/walk.js";

export const mostSearchedNodes = 10;
const beam = 12;

/** @type {GadgetNode} */
const blank = { symbol: 0, portZero: "right" };

/**
 * @param {Placement} placement
 * @param {number} nodes At least so many.
 */
export const padded = (placement, nodes) =>
  extended(placement, Array(Math.max(0, nodes - placement.gadget.length)).fill(blank), false);

/**
 * The placement cut or padded on the right to so many nodes, with the agent's symbols, and with
 * endpoints if and only if the agent has a rule for them.
 * @param {Agent} agent
 * @param {Placement} placement
 * @param {number} nodes
 * @returns {Placement}
 */
export function fitted({ table, rule }, { gadget, start }, nodes) {
  return {
    gadget: Array.from({ length: nodes }, (_, i) => {
      const { symbol, portZero } = gadget[i] ?? blank;
      const isEnd = Boolean(rule) && (i === 0 || i === nodes - 1);
      const inward = i === 0 ? "right" : "left";
      return { symbol: symbol % table[0].length, portZero: isEnd ? inward : portZero, isEnd };
    }),
    start: Math.min(start, nodes - 1),
  };
}

/**
 * @param {Placement} placement
 * @param {GadgetNode[]} nodes
 * @param {boolean} onLeft
 * @returns {Placement}
 */
export const extended = ({ gadget, start }, nodes, onLeft) =>
  onLeft
    ? { gadget: [...nodes, ...gadget], start: start + nodes.length }
    : { gadget: [...gadget, ...nodes], start };

/**
 * Adds the nodes that are still lacking, none of which changes a walk that stays on the given ones.
 * @param {Agent} agent
 * @param {Placement} placement
 * @param {number} nodes
 */
export function completed(agent, placement, nodes) {
  const { gadget } = placement;
  const closedOn = (/** @type {Side} */ inward) =>
    gadget.some((node) => node.isEnd && node.portZero === inward);
  const lacking = closedOn("left")
    ? nodes - gadget.length
    : agent.rule && !closedOn("right")
      ? 1
      : 0;
  return fitted(agent, extended(placement, Array(lacking).fill(blank), true), nodes);
}

/**
 * A beam search that fixes a node when the agent first enters it, and keeps the slowest walks.
 * @param {Agent} agent
 * @param {number} nodes
 * @returns {Placement}
 */
export function slowPlacement(agent, nodes) {
  const ends = (/** @type {Placement} */ { gadget }) => gadget.filter((node) => node.isEnd).length;
  const fits = (/** @type {Placement} */ one) =>
    one.gadget.length + (agent.rule ? 2 - ends(one) : 0) <= nodes;
  /** @type {(inward: Side) => GadgetNode[]} */
  const choices = (inward) =>
    agent.table[0].flatMap((_, symbol) => [
      { symbol, portZero: "right" },
      { symbol, portZero: "left" },
      ...(agent.rule ? [{ symbol, portZero: inward, isEnd: true }] : []),
    ]);
  /** @type {Placement[]} */
  let candidates = choices("right")
    .filter(({ portZero }) => portZero === "right")
    .map((node) => ({ gadget: [node], start: 0 }));
  for (;;) {
    const walks = [];
    for (const placement of candidates.filter(fits)) {
      const { outcome, moves } = simulate(agent, placement);
      if (outcome === "loops" || outcome === "unfinished")
        return completed(agent, placement, nodes);
      walks.push({ placement, outcome, moves });
    }
    walks.sort((a, b) => b.moves - a.moves);
    // An early endpoint pays only later, so walks that have met one have a beam of their own.
    const open = walks.filter(({ outcome }) => outcome.startsWith("exits"));
    candidates = [0, 1]
      .flatMap((met) => open.filter(({ placement }) => ends(placement) === met).slice(0, beam))
      .flatMap(({ placement, outcome }) => {
        const onLeft = outcome === "exits-left";
        return choices(onLeft ? "right" : "left").map((node) =>
          extended(placement, [node], onLeft),
        );
      })
      .filter((one) => fits(one) && (ends(one) < 2 || one.gadget.length === nodes));
    if (candidates.length === 0) return completed(agent, walks[0].placement, nodes);
  }
}
