// A recorded walk of a program, move by move, in the program's own variables.
import { fill, html } from "atlas/dom.js";
import { drawWalk } from "atlas/draw_walk.js";
import { parseGadget } from "atlas/notation.js";
import { aside, code, grid } from "atlas/parts.js";
import { here } from "atlas/place.js";
import { bringIntoView } from "atlas/scroller.js";
import { createTransport } from "atlas/transport.js";
import { direction } from "atlas/walk.js";
import { count, describe } from "atlas/words.js";

/** @typedef {Point & {recording: Recording}} Recorded */

const darkest = 6;

/**
 * States and symbols are places in the program's `values`.
 * @param {Recorded} point
 * @returns {Moment[]}
 */
export function momentsOf({ path, start, recording }) {
  const gadget = parseGadget(path);
  const moments = [{ position: start, state: recording.agent, symbols: recording.nodes }];
  for (const [state, written, port] of recording.moves) {
    const { position, symbols } = moments[moments.length - 1];
    moments.push({
      position: position + direction(gadget[position], port),
      state,
      symbols: symbols.map((symbol, i) => (i === position ? written : symbol)),
    });
  }
  return moments;
}

/**
 * Each variable of the nodes with its values in the recordings, that of a clean node first.
 * @param {Program} program
 */
export function nodeVariables({ points, values }) {
  const held = points.flatMap(({ recording }) =>
    recording ? [...recording.nodes, ...recording.moves.map(([, written]) => written)] : [],
  );
  /** @type {Map<string, Set<string>>} */
  const found = new Map();
  for (const place of new Set([0, ...held])) {
    for (const [name, value] of Object.entries(values[place])) {
      found.set(name, (found.get(name) ?? new Set()).add(value));
    }
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return new Map(
    [...found].map(([name, [first, ...rest]]) => [name, [first, ...rest.sort(compare)]]),
  );
}

/**
 * From 0 for the first value to `darkest`.
 * @param {string[]} values
 * @param {string | undefined} value
 */
function levelOf(values, value) {
  const rank = values.indexOf(value ?? values[0]);
  return rank === 0 ? 0 : 1 + ((darkest - 1) * (rank - 1)) / Math.max(2, values.length - 2);
}

/**
 * @param {string} name
 * @param {string[]} values
 */
function drawKey(name, values) {
  const listed =
    values.length > darkest ? [values[0], values[1], values[values.length - 1]] : values;
  return html(
    "ul",
    { class: "keys" },
    listed.map((value) => {
      const level = levelOf(values, value);
      const swatch = html("span", {
        class: level ? "swatch ones" : "swatch",
        style: `--symbol: ${level}`,
      });
      return html("li", {}, swatch, html("span", {}, `${name} = ${value}`));
    }),
  );
}

/**
 * @param {string} owner
 * @param {Record<string, string>} before
 * @param {Record<string, string>} after
 */
const changes = (owner, before, after) =>
  Object.entries(before).map(([name, value]) => [
    code(`${owner}.${name}`),
    value,
    after[name] !== value && html("b", {}, after[name]),
  ]);

/**
 * What every node holds. `show` changes only the cells, so that it stays where it was scrolled to.
 * @param {Program} program
 * @param {string[]} names
 * @param {GadgetNode[]} gadget
 */
function createTape({ values, is_program: isProgram }, names, gadget) {
  const ports = gadget.map(({ portZero }) => (portZero === "left" ? "←" : "→"));
  const element = grid(
    "What the nodes hold",
    ["node", ...gadget.keys()],
    [
      ...names.map((name) => [code(name), ...gadget.map(() => "")]),
      [`port ${Number(isProgram)}`, ...ports],
    ],
    "tape",
  );
  const [head, ...rows] = [...element.querySelectorAll("tr")].map((row) => [...row.cells].slice(1));
  return {
    element,
    /** @param {Moment} moment */
    show({ position, symbols }) {
      symbols.forEach((symbol, node) => {
        for (const row of [head, ...rows]) row[node].classList.toggle("now", node === position);
        const held = new Map(Object.entries(values[symbol]));
        names.forEach((name, i) => {
          const text = held.get(name) ?? "";
          if (rows[i][node].textContent !== text) rows[i][node].textContent = text;
        });
      });
      // The first time, the table is not yet in the page.
      queueMicrotask(() => bringIntoView(element, head[position]));
    },
  };
}

/**
 * It is empty until `show` is called.
 * @param {Program} program
 * @param {Map<string, string[]>} variables Of the nodes.
 * @param {AbortSignal} signal
 */
export function createReplay(program, variables, signal) {
  const { values } = program;
  /** @type {(time: number) => void} */
  let showMoment;
  const transport = createTransport((time) => showMoment(time), signal);
  const outcome = html("p", { class: "outcome", "aria-live": "polite" });
  const status = html("p", { class: "status" });
  const [picture, step, nodes] = [html("div"), html("div"), html("div")];

  /**
   * @param {Recorded} point
   * @param {string | undefined} shade
   * @param {number} first The time to show.
   */
  function show(point, shade, first) {
    const { recording, moves_made: made } = point;
    const [moments, moves] = [momentsOf(point), recording.moves.length];
    const shades = variables.get(shade ?? "") ?? [""];
    const levels = values.map((held) =>
      levelOf(shades, new Map(Object.entries(held)).get(shade ?? "")),
    );
    const whole = { outcome: point.outcome, moves: made, cycleLength: recording.cycle_length };
    /** @type {typeof whole} */
    const shown = moves < made ? { outcome: "unfinished", moves, cycleLength: 0 } : whole;
    const shaded = moments.map((now) => ({
      ...now,
      symbols: now.symbols.map((place) => levels[place]),
    }));
    const diagram = drawWalk({ ...shown, moments: shaded }, 340, () => "");
    const tape = createTape(program, [...variables.keys()], parseGadget(point.path));
    showMoment = (time) => {
      here().time = time;
      const now = moments[time];
      const [state, written, port] = recording.moves[time] ?? [
        now.state,
        now.symbols[now.position],
      ];
      const side = moments[time + 1]?.position > now.position ? "right" : "left";
      fill(
        status,
        html("b", {}, `Move ${time} of ${moves}.`),
        ` The agent is on node ${now.position}`,
        time < moves
          ? `, and takes port ${port + Number(program.is_program)}, to the ${side}.`
          : ".",
      );
      const rows = [
        ...changes("a", values[now.state], values[state]),
        ...changes("v", values[now.symbols[now.position]], values[written]),
      ];
      fill(
        step,
        rows.length > 0 &&
          grid("The variables", ["Variable", "Holds", "Becomes"], rows, "variables"),
      );
      tape.show(now);
      diagram.mark(time);
    };
    diagram.onPoint(transport.seek);
    fill(
      outcome,
      `On ${count(point.nodes, "node")} the agent ${describe(whole)}.`,
      moves < made && ` These are the first ${count(moves, "move")}.`,
    );
    fill(
      picture,
      html("div", { class: "wide-walk" }, diagram.element),
      shade !== undefined && drawKey(shade, shades),
    );
    fill(nodes, tape.element);
    transport.load(shown, first);
  }

  return {
    element: [
      outcome,
      transport.element,
      html("div", { class: "replay" }, picture, html("div", {}, status, step)),
      nodes,
      aside(
        "Time runs down, and the line is the agent. ",
        [code("a"), " is the agent’s memory, and ", code("v"), " that of its node. "],
        "Press the picture to go to that move.",
      ),
    ],
    show,
  };
}
