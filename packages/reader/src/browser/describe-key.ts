import type { KeyEvent, Keys } from "@keybook/core";
import { readKeyboardEvent } from "@keybook/dom";
import { renderKeys } from "@keybook/dom/key-label";
import type { Bound } from "./bindings.js";
import { manualLanguage, openDialog } from "./dialog.js";
import { h } from "./dom.js";
import { currentNotation } from "./notation.js";
import { siteUrl } from "./place.js";
import { load } from "./scripts.js";
import { type Documentation, documentationOf } from "./search/documentation.js";
import { type Library, loadLibrary } from "./search/library.js";
import { messageOf } from "./status.js";

function row({ command, title, doc, maps }: Bound, place: Documentation | undefined): HTMLElement {
  return h(
    "a",
    { class: "reader-result", href: place && siteUrl(place.href), lang: manualLanguage() },
    h("strong", {}, title ?? command ?? "Keyboard macro"),
    h("small", {}, " ", place?.page ?? "Not in this manual"),
    h("span", {}, " ", maps.length > 0 && `In ${maps.join(", ")}. `, doc?.split("\n", 1)[0]),
  );
}

/** The first meaning, and then those others that the manual speaks of, the best described first. */
function rowsOf(library: Library, bound: readonly Bound[]): HTMLElement[] {
  const [first, ...others] = bound.map((each) => ({
    each,
    place: documentationOf(library, each.keys, each),
  }));
  const described = others
    .filter(({ place }) => place?.namesCommand)
    .sort((a, b) => Math.floor(b.place?.score ?? 0) - Math.floor(a.place?.score ?? 0));
  return (first ? [first, ...described] : []).map(({ each, place }) => row(each, place));
}

/** Reads a key sequence as the application would, and goes to its documentation, or lists its meanings. */
export function openDescribeKey(): void {
  const pressed = h("p", { class: "reader-pressed", tabindex: "-1", autofocus: "" }, "Press a key");
  const list = h("div", { class: "reader-body" });
  const status = h("div", { class: "reader-note", role: "status" }, "Escape closes this.");
  const dialog = openDialog(
    "describe",
    "Look up a key",
    [h("h2", {}, "Look up a key")],
    pressed,
    list,
    status,
  );
  const ready = Promise.all([load("bindings"), load("keymap"), loadLibrary()]).then(
    ([create, text, library]) => ({ read: create(text), library }),
  );
  const fail = (error: unknown): void => status.replaceChildren(messageOf(error));

  function answer(library: Library, keys: Keys, bound: readonly Bound[]): void {
    list.replaceChildren(...rowsOf(library, bound));
    const [first] = list.querySelectorAll<HTMLElement>("[href]");
    const mention = bound.length === 0 && documentationOf(library, keys);
    if (mention) {
      const link = h("a", { href: siteUrl(mention.href), lang: manualLanguage() }, mention.page);
      status.replaceChildren("The keymap does not bind this key, but it is mentioned in ", link, ".");
      link.focus();
    } else if (bound.length === 0) status.textContent = "This key is not bound. Press another.";
    else if (!first) status.textContent = "The manual does not describe this key. Press another.";
    else if (list.children.length === 1) first.click();
    else {
      status.textContent = "This key has several meanings. Choose one, or press another key.";
      first.focus();
    }
  }

  async function take(press: KeyEvent): Promise<void> {
    const { read, library } = await ready;
    if (!dialog.open) return;
    const { keys, bound } = read(press);
    pressed.replaceChildren(renderKeys(keys, currentNotation()), bound ? "" : " …");
    pressed.focus();
    list.replaceChildren();
    if (bound) answer(library, keys, bound);
    else status.textContent = "Press the next key.";
  }

  dialog.addEventListener("keydown", (event) => {
    const press = readKeyboardEvent(event);
    if (!press || press.key === "<escape>") return;
    const step = { "<down>": 1, "<up>": -1 }[press.key as string];
    // Once there are links, the keys that work them are no longer looked up.
    if (event.target !== pressed && /^(S-)?<(tab|return|backtab)>$/.test(press.key)) return;
    event.preventDefault();
    const links = [...list.querySelectorAll<HTMLElement>("[href]")];
    if (step && links.length > 0) links[links.indexOf(event.target as HTMLElement) + step]?.focus();
    else if (!event.repeat) take(press).catch(fail);
  });
  ready.catch(fail);
}
