// The small pieces that every view is made of.
import { html } from "atlas/dom.js";
import { scroller } from "atlas/scroller.js";
import { spell } from "atlas/words.js";

/** @param {...Child} children */
export const paragraph = (...children) => html("p", {}, children);
/** @param {...Child} children */
export const aside = (...children) => html("p", { class: "aside" }, children);
/** @param {...Child} children */
export const code = (...children) => html("code", {}, children);

/**
 * @param {string} href
 * @param {...Child} children
 */
export const link = (href, ...children) => html("a", { href }, children);

/**
 * @param {string} title
 * @param {...Child} children
 */
export const section = (title, ...children) => html("section", {}, html("h2", {}, title), children);

/**
 * The head of a view.
 * @param {Child} above
 * @param {Child} title
 * @param {...Child} lead
 */
export const heading = (above, title, ...lead) =>
  html(
    "header",
    { class: "heading" },
    html("p", { class: "above" }, above),
    html("h1", {}, title),
    html("p", { class: "lead" }, lead),
  );

/** @param {[number: number, label: string, note: string, href?: string][]} figures */
export const counts = (figures) =>
  html(
    "ul",
    { class: "counts" },
    figures.map(([number, label, note, href]) =>
      html(
        "li",
        {},
        html(href ? "a" : "span", { href }, html("strong", {}, spell(number)), " ", label),
        aside(note),
      ),
    ),
  );

/**
 * @param {Child} label
 * @param {() => void} act
 * @param {Attributes} attributes
 */
export function button(label, act, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", act);
  return element;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) =>
  html("label", { class: "field" }, html("span", {}, label), control);

/**
 * A list to choose from, which starts on its first choice unless it has `chosen`.
 * @param {string} name
 * @param {[value: string, label: string][]} choices
 * @param {string | null} chosen
 */
export const menu = (name, choices, chosen = null) =>
  html(
    "select",
    { name },
    choices.map(([value, label]) => html("option", { value, selected: value === chosen }, label)),
  );

/**
 * The first cell of each row is its heading.
 * @param {string} label
 * @param {Child[]} headings
 * @param {Child[][]} rows
 * @param {string} kind A class; `numbers` sets the cells flush right.
 */
export function grid(label, headings, rows, kind = "numbers") {
  const line = (/** @type {Child[]} */ [first, ...rest]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, first),
      rest.map((cell) => html("td", {}, cell)),
    );
  return scroller(
    label,
    html(
      "table",
      { class: kind },
      html(
        "thead",
        {},
        html(
          "tr",
          {},
          headings.map((text) => html("th", { scope: "col" }, text)),
        ),
      ),
      html("tbody", {}, rows.map(line)),
    ),
  );
}

/**
 * @param {string} summary
 * @param {...Child} children
 */
export const folded = (summary, ...children) =>
  html("details", {}, html("summary", {}, summary), children);

/**
 * A shell command with a button that copies it, or selects it where the clipboard is closed.
 * @param {string} purpose
 * @param {string} line
 */
export function command(purpose, line) {
  // An option is kept whole, though a browser would break it after a hyphen.
  const words = line
    .split(/(--[a-z-]+)/)
    .map((word, i) => (i % 2 ? html("span", { class: "whole" }, word) : word));
  const text = html("pre", { tabindex: 0 }, words);
  const copy = button(
    "Copy",
    async () => {
      try {
        await navigator.clipboard.writeText(line);
        copy.textContent = "Copied";
      } catch {
        getSelection()?.selectAllChildren(text);
        copy.textContent = "Selected";
      }
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    },
    { "aria-label": `Copy the command: ${purpose}` },
  );
  return html("div", { class: "command" }, html("span", {}, purpose), text, copy);
}
