export { button, type Child, h } from "@keybook/dom/internal";

const ICONS = {
  menu: "M3 5h14M3 10h14M3 15h14",
  close: "m5 5 10 10M15 5 5 15",
  search: "M14.5 9a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M13 13l4 4",
  chevron: "m8 5.5 4.5 4.5L8 14.5",
  copy: "M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1",
  check: "m4 10.5 4 4 8-9",
  keyboard: "M2 5h16v10H2zM5.5 8.5h0m3 0h0m3 0h0m3 0h0M7 12h6",
  key: "M3.5 3.5h13v13h-13zM8 7v6m4-6-4 3.5m1.3-1L12 13",
  theme: "M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0M10 3v14M10 7h6M10 10h7M10 13h6",
  help: "M17.5 10a7.5 7.5 0 1 1-15 0 7.5 7.5 0 0 1 15 0M8 8a2 2 0 1 1 3 1.7c-.7.4-1 .8-1 1.5M10 14h0",
  settings: "M3 6h8m4 0h2M3 14h2m4 0h8M15 6a2 2 0 1 1-4 0 2 2 0 0 1 4 0M9 14a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
};

export function icon(name: keyof typeof ICONS): Element {
  const make = (tag: string): Element => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const svg = make("svg");
  svg.setAttribute("class", "reader-icon");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(make("path")).setAttribute("d", ICONS[name]);
  return svg;
}

/**
 * Calls `update` each time that the parser has added to the page, which is before that is painted, and
 * `finish` when the page is whole.
 */
export function whileParsing(update: () => void, finish: () => void): void {
  const observer = new MutationObserver(update);
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  const end = (): void => {
    observer.disconnect();
    update();
    finish();
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", end);
  else end();
}
