import { h, icon } from "./dom.js";
import { CHOICES, choose, followSettings, settings } from "./settings.js";

function select(name: "theme" | "notation", label: string, glyph: Element): HTMLElement {
  const options = Object.entries(CHOICES[name]).map(([value, text]) => h("option", { value }, text));
  // Otherwise going back would bring back an earlier choice, in the control alone.
  const control = h("select", { "aria-label": label, autocomplete: "off" }, ...options);
  control.addEventListener("change", () => choose(name, control.value));
  followSettings(() => {
    control.value = settings[name];
  });
  return h("label", { class: "reader-switch", title: label }, glyph, h("span", {}, label), control);
}

export const notationSwitch = (): HTMLElement => select("notation", "Key notation", icon("keyboard"));
export const themeSwitch = (): HTMLElement => select("theme", "Theme", icon("theme"));
