// The box for a typed or pasted table. Half of a table is often a table too, so the text is only a
// draft until the reader says to use it, and nothing else ever writes over it.
import { fill, html, set } from "atlas/dom.js";
import { spellAgent } from "atlas/notation.js";
import { button, code, field } from "atlas/parts.js";
import { here } from "atlas/place.js";
import { hasEquations, tryAgent, Unreadable } from "atlas/reader.js";

/** @param {(agent: Agent) => void} use */
export function createPasteBox(use) {
  /** The agent on the screen, which the box spells while it has no draft. */
  let current = "";
  const text = html("textarea", {
    name: "table",
    rows: 2,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
    "aria-describedby": "reading",
  });
  const reading = html("p", { id: "reading", "aria-live": "polite" });
  const confirm = button("Use this table", submit);

  function report() {
    const read = tryAgent(text.value);
    const isWrong = read instanceof Unreadable && text.value.trim() !== "";
    const spelled = read instanceof Unreadable ? null : spellAgent(read);
    const isNew = spelled !== null && spelled !== current;
    fill(
      reading,
      isWrong && `${read.message} Nothing has changed.`,
      isNew && ["This reads as ", code(spelled), ", and is not in use."],
    );
    set(reading, { class: isWrong ? "trouble" : "aside" });
    set(text, { "aria-invalid": isWrong && "true" });
    set(confirm, { "aria-disabled": !isNew && "true", class: isNew && "primary" });
    text.rows = Math.max(2, Math.min(text.value.split("\n").length, 8));
  }

  function submit() {
    const read = tryAgent(text.value);
    if (read instanceof Unreadable || spellAgent(read) === current) return;
    use(read);
  }

  text.addEventListener("input", () => {
    here().draft = text.value.trim() === "" ? undefined : text.value;
    report();
  });
  // In the paper's notation Enter begins the next entry.
  text.addEventListener("keydown", (event) => {
    const isWhole = !hasEquations(text.value) && !(tryAgent(text.value) instanceof Unreadable);
    if (event.key !== "Enter" || event.shiftKey) return;
    if (!isWhole && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    submit();
  });

  return {
    element: html(
      "div",
      { class: "paste-box" },
      field("Or paste a table, in either notation", text),
      reading,
      confirm,
    ),
    /** @param {Agent} agent */
    show(agent) {
      current = spellAgent(agent);
      // A draft that only spells the table has nothing more to keep.
      if (here().draft?.trim().toUpperCase() === current) here().draft = undefined;
      const wanted = here().draft ?? current;
      if (text.value !== wanted) text.value = wanted;
      report();
    },
  };
}
