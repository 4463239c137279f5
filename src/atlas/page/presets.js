// The controls that pick the player's gadget and its size.
import { fill, html, set } from "atlas/dom.js";
import { button, field } from "atlas/parts.js";
import { sourceLabels } from "atlas/sources.js";
import { count } from "atlas/words.js";
import { withNodes } from "atlas/work.js";

/** @param {(change: Change) => void} edit */
export function createPresets(edit) {
  const choice = html("select", { name: "source" });
  const size = html("input", {
    type: "number",
    name: "nodes",
    required: true,
    "aria-describedby": "no-size",
  });
  const trouble = html("p", { id: "no-size", class: "trouble", "aria-live": "polite" });

  /** @param {string} message */
  function complain(message) {
    fill(trouble, message);
    set(size, { "aria-invalid": message !== "" && "true" });
  }

  choice.addEventListener("change", () => edit((work) => ({ ...work, source: choice.value })));
  size.addEventListener("change", () => {
    if (size.validity.valid) return edit((work) => withNodes(work, size.valueAsNumber));
    const least = size.min === size.max ? "" : `${size.min} to `;
    complain(`This gadget can have ${least}${count(Number(size.max), "node")}. It is unchanged.`);
  });
  const reset = () => edit((work) => ({ ...work, source: "", nodes: undefined }));

  return {
    element: html(
      "div",
      {},
      html(
        "div",
        { class: "presets" },
        field("Gadget", choice),
        field("Nodes", size),
        button("Reset", reset),
      ),
      trouble,
    ),
    /** @param {Shown} shown */
    show({ sources, source, placement }) {
      fill(
        choice,
        sources.map(({ name }) => html("option", { value: name }, sourceLabels[name])),
      );
      choice.value = source.name;
      set(size, { min: source.least, max: source.most });
      size.value = String(placement.gadget.length);
      complain("");
    },
  };
}
