// What the reader gave, and what is shown of it. Fewer states, symbols or nodes, another gadget and
// an unticked endpoint rule only hide a part of the work, which returns when they are set back.
import { padded } from "atlas/gadgets.js";
import { sourcesFor } from "atlas/sources.js";

/**
 * @param {Work} work
 * @param {Agent} agent
 * @returns {Work}
 */
export const withAgent = (work, { table, rule }) => ({
  ...work,
  table,
  rule: rule ?? work.rule,
  states: table.length,
  symbols: table[0].length,
  hasRule: Boolean(rule),
});

/** @type {Work} */
export const noWork = { table: [], rule: [], states: 0, symbols: 0, hasRule: false, source: "" };

/**
 * Entries that were never given change nothing and take port 0.
 * @param {Table} table
 * @param {number} states
 * @param {number} symbols
 * @returns {Table}
 */
const resized = (table, states, symbols) =>
  Array.from({ length: states }, (_, state) =>
    Array.from({ length: symbols }, (__, symbol) => {
      const given = table[state]?.[symbol];
      return given === undefined ? { next: state, written: symbol, port: 0 } : given;
    }),
  );

/**
 * @param {Work} work
 * @returns {Agent}
 */
export function shownAgent({ table, rule, states, symbols, hasRule }) {
  const inClass = (/** @type {Table} */ given) =>
    resized(given, states, symbols).map((row) =>
      row.map((one) => one && { ...one, next: one.next % states, written: one.written % symbols }),
    );
  return { table: inClass(table), rule: hasRule ? inClass(rule) : null };
}

/**
 * @param {Work} work
 * @param {"table" | "rule"} which
 * @param {[state: number, symbol: number]} read
 * @param {Partial<Entry>} change
 * @returns {Work}
 */
export function withEntry(work, which, [state, symbol], change) {
  const given = work[which];
  const table = resized(
    given,
    Math.max(given.length, work.states),
    Math.max(given[0]?.length ?? 0, work.symbols),
  );
  table[state][symbol] = { next: 0, written: 0, port: 0, ...table[state][symbol], ...change };
  return { ...work, [which]: table };
}

/**
 * An agent that lacks the chosen source gets its best, and the size that is nearest the chosen one.
 * @param {Work} work
 * @returns {Shown}
 */
export function shown(work) {
  const agent = shownAgent(work);
  const sources = sourcesFor(agent, work.own);
  const source = sources.find(({ name }) => name === work.source) ?? sources[0];
  const wanted = source.name === "own" ? source.usual : (work.nodes ?? source.usual);
  const placement = source.make(Math.max(source.least, Math.min(wanted, source.most)));
  return { agent, sources, source, placement };
}

/**
 * @param {Work} work
 * @param {Placement} placement
 * @returns {Work}
 */
export const withOwn = (work, placement, nodes = placement.gadget.length) => ({
  ...work,
  source: "own",
  own: { ...placement, nodes },
});

/**
 * @param {Work} work
 * @param {number} nodes
 */
export const withNodes = (work, nodes) =>
  work.source === "own" && work.own ? withOwn(work, work.own, nodes) : { ...work, nodes };

/**
 * A change to any gadget makes it the reader's own.
 * @param {Work} work
 * @param {Placement} visible
 * @param {GadgetEdit} edit
 */
export function withGadgetEdit(work, visible, { node, change }) {
  const nodes = visible.gadget.length;
  const { gadget, start } = padded((work.source === "own" && work.own) || visible, nodes);
  const edited =
    change === "start"
      ? { gadget, start: node }
      : { gadget: gadget.map((old, i) => (i === node ? { ...old, ...change } : old)), start };
  return withOwn(work, edited, nodes);
}
