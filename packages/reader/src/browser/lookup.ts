import { spellText } from "./notation.js";
import { siteUrl } from "./place.js";
import type { Place, TypedAhead } from "./prompts.js";
import { load } from "./scripts.js";
import { messageOf, say } from "./status.js";

/** Keeps the keys that are typed while `loading` lasts, which would otherwise run as shortcuts. */
async function typeAhead(loading: Promise<unknown>): Promise<TypedAhead | undefined> {
  const letters: string[] = [];
  let ending: string | undefined;
  function keep(event: KeyboardEvent): void {
    const { key = "" } = event;
    if ((event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph")) return;
    if (!/^(.|Enter|Escape|Backspace)$/u.test(key)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (key === "Enter" || key === "Escape") ending = key;
    else if (key === "Backspace") letters.pop();
    else if (!ending) letters.push(key);
  }
  addEventListener("keydown", keep, true);
  await loading.finally(() => removeEventListener("keydown", keep, true));
  return ending === "Escape" ? undefined : { text: letters.join(""), isEntered: ending === "Enter" };
}

async function ask(prompt: string, none: string, list: () => Promise<Place[]> | Place[]): Promise<void> {
  try {
    const loading = Promise.all([load("prompts"), list()]);
    const typed = await typeAhead(loading);
    const [prompts, places] = await loading;
    if (places.length === 0) return say(none);
    const place = typed && (await prompts.choose(prompt, places, typed));
    if (place) location.assign(place.url);
  } catch (error) {
    say(messageOf(error));
  }
}

export const goToNode = (): Promise<void> =>
  ask("Go to node", "This manual has no nodes", async () => {
    const lookup = await load("lookup");
    const ids = new Map(lookup.ids);
    return lookup.pages.flatMap(([path, marked, ...nodes]) => {
      const title = spellText(marked);
      return (nodes.length > 0 ? nodes : [title]).map((name) => ({
        name,
        note: name === title ? "" : title,
        url: siteUrl(ids.has(name) ? `${path}#${ids.get(name)}` : path),
      }));
    });
  });

export const goToEntry = (): Promise<void> =>
  ask("Index entry", "This manual has no index", async () => {
    const { pages, entries } = await load("lookup");
    const seen = new Set<string>();
    return entries.flatMap(([text, page, fragment]) => {
      const [path = "", title = ""] = pages[page] ?? [];
      if (seen.has(`${page} ${text}`)) return [];
      seen.add(`${page} ${text}`);
      return { name: spellText(text), note: spellText(title), url: siteUrl(path + fragment) };
    });
  });

const textOf = (element: Element | null | undefined): string =>
  element?.textContent?.replace(/\s+/g, " ").trim() ?? "";

export const goToMenuItem = (): Promise<void> =>
  ask("Menu item", "This page has no menu", () => {
    const links = document.querySelectorAll<HTMLAnchorElement>("main .menu li > a[href]");
    const places = [...links].map((link) => ({
      name: textOf(link),
      note: textOf(link.parentElement?.querySelector(".description")),
      url: link.href,
    }));
    return [...new Map(places.map((place) => [place.url, place])).values()];
  });
