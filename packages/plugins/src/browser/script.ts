import type { Views } from "../page/views.js";

// This runs in the page's head, before anything is painted, and sets `data-keybook` on `<html>`: the stylesheet does
// the rest. It is text and not a function, so that no host's transpiler changes it. `refresh` sees to the two things
// that a stylesheet cannot: the state of the buttons, and tables of contents, which hosts make from a heading's text.
const SCRIPT = `
  const root = document.documentElement;
  if (root.dataset.keybook) return;
  const STORE = "keybook.notation";
  const isMac = /mac|iphone|ipad/i.test(navigator.userAgentData?.platform || navigator.platform);
  const usual = followsPlatform ? (isMac ? "mac" : "pc") : notations[0];
  let current = usual;
  const textIn = (node, notation) => {
    const { keybookFor, keybookText } = node.dataset ?? {};
    if (keybookFor && !keybookFor.split(" ").includes(notation)) return "";
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    return keybookText ?? [...node.childNodes].map((child) => textIn(child, notation)).join("");
  };
  const tidy = (text) => text.replace(/[\\s\\u200b]+/g, " ").trim();
  const refresh = () => {
    if (root.dataset.keybook !== current) root.dataset.keybook = current;
    for (const button of document.querySelectorAll("[data-keybook-choice]"))
      button.setAttribute("aria-pressed", button.dataset.keybookChoice === current);
    for (const heading of document.querySelectorAll(":is(h1, h2, h3, h4, h5, h6)[id]:has([data-keybook-for])")) {
      const [texts, wanted] = [notations.map((name) => tidy(textIn(heading, name))), tidy(textIn(heading, current))];
      for (const link of document.querySelectorAll('a[href*="#"]')) {
        if (![heading.id, encodeURIComponent(heading.id)].includes(link.hash.slice(1)) || heading.contains(link)) continue;
        const walker = document.createTreeWalker(link, NodeFilter.SHOW_TEXT);
        for (let node; (node = walker.nextNode()); )
          if (tidy(node.data) !== wanted && texts.includes(tidy(node.data))) node.data = wanted;
      }
    }
  };
  const restore = () => {
    try {
      const { version, notation } = JSON.parse(localStorage.getItem(STORE));
      if (version === 1 && notations.includes(notation)) current = notation;
    } catch {}
    refresh();
  };
  addEventListener("click", ({ target }) => {
    const notation = target.closest?.("[data-keybook-choice]")?.dataset.keybookChoice;
    if (!notations.includes(notation)) return;
    current = notation;
    try {
      localStorage.setItem(STORE, JSON.stringify({ version: 1, notation }));
    } catch {}
    refresh();
  });
  addEventListener("storage", restore);
  addEventListener("pageshow", restore);
  // Astro's router replaces the attributes of the root.
  document.addEventListener("astro:after-swap", refresh);
  let frame = 0;
  new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(refresh);
  }).observe(root, { childList: true, subtree: true });
  restore();
`;

/** The script that picks each visitor's notation; empty if there is only one. */
export function scriptFor({ all, followsPlatform }: Views): string {
  if (all.length === 1) return "";
  const body = SCRIPT.replace(/^ *\/\/.*\n/gm, "").replace(/\n */g, " ");
  return `((notations, followsPlatform) => {${body}})(${JSON.stringify(all.map(({ notation }) => notation))}, ${followsPlatform});`;
}
