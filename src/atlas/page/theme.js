// Light or dark: as the system has it, unless the reader has chosen otherwise.
import { byId, set } from "atlas/dom.js";
import { load, store } from "atlas/storage.js";

export function offerThemes() {
  const toggle = byId("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  /** @type {boolean | null} */
  let chosen = load("localStorage", "dark");
  const isDark = () => chosen ?? system.matches;

  function show() {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    set(toggle, { "aria-pressed": String(isDark()) });
  }

  system.addEventListener("change", show);
  toggle.addEventListener("click", () => {
    const wanted = !isDark();
    chosen = wanted === system.matches ? null : wanted;
    store("localStorage", "dark", chosen);
    show();
  });
  show();
}
