// One walk, move by move: the gadget and its space-time diagram.
import { fill, html } from "atlas/dom.js";
import { drawGadget } from "atlas/draw_gadget.js";
import { drawWalk } from "atlas/draw_walk.js";
import { drawEditor, flipSymbol } from "atlas/gadget_editor.js";
import { aside } from "atlas/parts.js";
import { here } from "atlas/place.js";
import { bringIntoView, scroller } from "atlas/scroller.js";
import { createTransport } from "atlas/transport.js";
import { direction, entryRead, simulate } from "atlas/walk.js";
import { describe, letter } from "atlas/words.js";

const diagramHeight = 320;

/** @param {string} name */
const key = (name) => html("kbd", {}, name);

const help = () =>
  aside(
    "Press a node’s symbol or port to change it. Time runs down, the line is the agent and shading ",
    "is a symbol above 0; two dashed lines mark a configuration that recurs. ",
    html(
      "span",
      { class: "keyboard" },
      [key("←"), " ", key("→"), " step; within the player ", key("Space"), " plays, and "],
      [key("Home"), " ", key("End"), " jump. ", key("Ctrl"), " ", key("Z"), " undoes an edit."],
    ),
  );

/**
 * It is empty until `show` is called.
 * @param {AbortSignal} signal
 * @param {object} listener
 * @param {(edit: GadgetEdit) => void} listener.edit
 * @param {(entry: string) => void} listener.reads Is told of every entry, as "A0" or "endpoint A0".
 */
export function createPlayer(signal, { edit, reads }) {
  /** @type {Agent} */
  let agent;
  /** @type {Placement} */
  let placement;
  /** @type {Walk} */
  let walk;
  /** @type {ReturnType<typeof drawWalk>} */
  let diagram;

  const transport = createTransport(showMoment, signal);
  const outcome = html("p", { class: "outcome", "aria-live": "polite" });
  const status = html("p", { class: "status" });
  const editor = html("div", {
    class: "editor",
    role: "group",
    "aria-label": "The gadget at the start",
  });
  const [gadget, spaceTime] = [
    html("div", { class: "columns" }),
    html("div", { class: "columns" }),
  ];
  const board = html("div", { class: "board" }, editor, gadget, spaceTime);
  const frame = scroller("The gadget and its walk", board);

  /** @param {number} time */
  function showMoment(time) {
    here().time = time;
    const moment = walk.moments[time];
    const { position, state } = moment;
    const node = placement.gadget[position];
    let [leaving, words] = [0, "The agent has left the gadget."];
    if (node) {
      const entry = entryRead(agent, placement.gadget, moment);
      words = `State ${letter(state)} reads ${moment.symbols[position]} on node ${position}, `;
      if (walk.outcome === "explores" && time === walk.moves) {
        words = "The agent has visited every node.";
      } else if (entry) {
        leaving = direction(node, entry.port);
        words +=
          `so it becomes ${letter(entry.next)}, writes ${entry.written} and takes port ` +
          `${entry.port}, to the ${leaving > 0 ? "right" : "left"}.`;
      } else {
        words += "and that entry is undefined.";
      }
    }
    fill(status, html("b", {}, `Move ${time} of ${walk.moves}.`), " ", words);
    fill(gadget, drawGadget(placement.gadget, moment, leaving));
    reads(
      node ? `${node.isEnd ? "endpoint " : ""}${letter(state)}${moment.symbols[position]}` : "",
    );
    diagram.mark(time);
    // An edit returns to time 0, and must not pull its button from under the reader.
    if (time > 0) bringIntoView(frame, gadget.querySelector(".agent") ?? gadget);
  }

  gadget.addEventListener("click", ({ target }) => {
    const node =
      target instanceof Element && target.closest("[data-node]")?.getAttribute("data-node");
    if (node) edit(flipSymbol(placement, Number(node), agent.table[0].length));
  });

  return {
    element: [outcome, transport.element, frame, status],
    frame,
    help: help(),
    play: transport.play,
    /**
     * @param {Shown} shown
     * @param {number} time
     */
    show(shown, time) {
      ({ agent, placement } = shown);
      walk = simulate(agent, placement);
      diagram = drawWalk(walk, diagramHeight);
      diagram.onPoint(transport.seek);
      board.style.setProperty("--nodes", String(placement.gadget.length));
      drawEditor(editor, placement, agent.table[0].length, edit);
      fill(spaceTime, diagram.element);
      fill(outcome, `The agent ${describe(walk)}.`);
      transport.load(walk, time);
      return walk;
    },
  };
}
