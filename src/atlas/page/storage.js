// What outlasts a reload. A browser may refuse to store it, and the page then works without.

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 * @returns {any} Null if there is none.
 */
export function load(storage, name) {
  try {
    return JSON.parse(window[storage].getItem(`dualmem-atlas-${name}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 * @param {unknown} value
 */
export function store(storage, name, value) {
  try {
    window[storage].setItem(`dualmem-atlas-${name}`, JSON.stringify(value));
  } catch {
    // It is forbidden or full.
  }
}

/**
 * An object that is stored whenever the tab is hidden or reloaded.
 * @template {object} T
 * @param {string} name
 * @param {T} empty
 * @returns {T}
 */
export function keptWithTab(name, empty) {
  const value = load("sessionStorage", name) ?? empty;
  const save = () => store("sessionStorage", name, value);
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
  return value;
}
