// The search box and the filters of the overview. Their state lives in the fragment.
import { colourings } from "atlas/colourings.js";
import { data, leadsItsClass } from "atlas/data.js";
import { html } from "atlas/dom.js";
import { NotInAtlas, tableFragment } from "atlas/links.js";
import { button, field, menu } from "atlas/parts.js";
import { advance } from "atlas/place.js";
import { matcher, spelledIn } from "atlas/search.js";

/**
 * @param {URLSearchParams} query
 * @param {(narrowed: boolean) => void} changed Is told whether other tables may now be shown.
 */
export function createFilters(query, changed) {
  const search = html("input", {
    type: "search",
    name: "q",
    value: query.get("q") ?? "",
    placeholder: "X, 3/2 or A10---_B11",
    autocomplete: "off",
    autocapitalize: "characters",
    spellcheck: "false",
  });
  const colour = menu(
    "colour",
    colourings.map(({ name, label }) => [name, label]),
    query.get("colour"),
  );
  const menus = colourings.map(({ name, groups }) =>
    menu(
      name,
      [
        ["", "any"],
        ...groups.map(({ value, label }) => /** @type {[string, string]} */ ([value, label])),
      ],
      query.get(name),
    ),
  );
  if ([colour, ...menus].some(({ name, value }) => query.has(name) && query.get(name) !== value)) {
    throw new NotInAtlas(
      "The address asks for a colouring or a filter that the atlas does not have.",
    );
  }
  const distinct = html("input", {
    type: "checkbox",
    name: "distinct",
    value: 1,
    checked: query.has("distinct"),
  });

  function clear() {
    advance(location.hash);
    for (const control of [search, ...menus]) control.value = "";
    distinct.checked = false;
    changed(true);
  }

  const element = html(
    "form",
    { class: "filters", role: "search" },
    field("Search by name, cost or table", search),
    menus.map((control, i) => field(colourings[i].label, control)),
    html("label", { class: "check" }, distinct, "One of each set of relabellings"),
    button("Clear filters", clear),
  );
  element.addEventListener("input", () => changed(true));
  colour.addEventListener("input", () => changed(false));
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    const found = shown();
    const table = found.length === 1 ? found[0].table : found.length === 0 && typed();
    if (table) location.hash = tableFragment(table);
  });

  const typed = () => spelledIn(search.value);

  function shown() {
    const matches = matcher(search.value);
    return data.tables.filter(
      (record) =>
        matches(record) &&
        (!distinct.checked || leadsItsClass(record)) &&
        menus.every(({ value }, i) => value === "" || colourings[i].valueOf(record) === value),
    );
  }

  function settings() {
    const controls = [
      search,
      ...(colour.selectedIndex > 0 ? [colour] : []),
      ...menus,
      ...(distinct.checked ? [distinct] : []),
    ];
    return new URLSearchParams(
      controls.filter(({ value }) => value).map(({ name, value }) => [name, value]),
    );
  }

  return {
    element,
    colourField: field("Colour by", colour),
    shown,
    typed,
    settings,
    colouring: () => colourings[colour.selectedIndex],
  };
}
