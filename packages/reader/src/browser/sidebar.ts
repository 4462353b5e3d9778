import type { Line } from "../format.js";
import { manualLanguage, openDialog } from "./dialog.js";
import { button, type Child, h, icon } from "./dom.js";
import { spellNodes, spellText } from "./notation.js";
import { currentPath, pathOf, siteUrl } from "./place.js";
import { stored } from "./stored.js";

export interface Sidebar {
  readonly element: HTMLElement;
  /** Scrolls it to where it was on the last page, or else to this page's line. Call it once it is shown. */
  restore(): void;
  openDrawer(): void;
}

/** The lines from the top down to the first that `matches`. */
function trailTo(lines: readonly Line[], matches: (href: string) => boolean): Line[] | undefined {
  for (const line of lines) {
    const rest = matches(line[1]) ? [] : trailTo(line[2] ?? [], matches);
    if (rest) return [line, ...rest];
  }
  return undefined;
}

function labelOf(title: string): Child[] {
  const [, number, rest = title] = /^(\d+(?:\.\d+)*|[A-Z](?:\.\d+)+) (.*)/s.exec(title) ?? [];
  return [number && h("span", { class: "number" }, `${number} `), h("span", {}, ...spellNodes(rest))];
}

/** Only the branches that are open are in the page, so its cost does not grow with the manual. */
export function createSidebar(contents: readonly Line[]): Sidebar {
  const record = stored("sessionStorage", `keybook.reader.sidebar:${new URL(".", location.href).pathname}`);
  const { open: saved, top } = record.read();
  const path = currentPath();
  const trail =
    trailTo(contents, (href) => href === path) ?? trailTo(contents, (href) => pathOf(href) === path) ?? [];
  const idOf = ([title, href]: Line): string => href || title;
  // The only branch of a manual, and the headings that only group others, start open.
  const usual = contents.filter(([, href]) => contents.length === 1 || !href || href.includes("#"));
  const open = new Set<unknown>([...(Array.isArray(saved) ? saved : usual.map(idOf)), ...trail.map(idOf)]);
  const save = (): void => record.write({ open: [...open], top: element.scrollTop });

  function item(line: Line): HTMLElement {
    const [title, href, children] = line;
    const current = line === trail.at(-1) ? "page" : undefined;
    const label = h(
      "a",
      { href: href ? siteUrl(href) : undefined, "aria-current": current },
      ...labelOf(title),
    );
    const row = h("div", {}, label);
    const result = h("li", {}, row);
    if (!children) return result;
    const toggle = button(
      { "aria-label": spellText(title) },
      () => show(!open.has(idOf(line))),
      icon("chevron"),
    );
    const show = (isOpen: boolean): void => {
      open[isOpen ? "add" : "delete"](idOf(line));
      toggle.ariaExpanded = String(isOpen);
      if (isOpen) result.append(list(children));
      else result.children[1]?.remove();
    };
    row.append(toggle);
    const isOfPage = ([, inner, lines = []]: Line): boolean =>
      pathOf(inner) === href && lines.every(isOfPage);
    if (href && children.every(isOfPage)) result.className = "reader-headings";
    show(open.has(idOf(line)));
    return result;
  }

  const list = (lines: readonly Line[]): HTMLElement => h("ul", {}, ...lines.map(item));
  const name = document.querySelector('.site-links [rel="contents"]')?.textContent ?? "Contents";
  const attributes = { class: "reader-sidebar", "aria-label": name, lang: manualLanguage() };
  const element = h("nav", attributes, list(contents));

  function restore(): void {
    if (typeof top === "number") element.scrollTop = top;
    const line = element.querySelector("[aria-current]")?.getBoundingClientRect();
    const frame = element.getBoundingClientRect();
    if (line && (line.top < frame.top || line.bottom > frame.bottom))
      element.scrollTop += line.top - frame.top - frame.height / 3;
  }

  function openDrawer(): void {
    const home = element.parentElement;
    const links = document.querySelector(".site-links")?.cloneNode(true);
    const drawer = openDialog("drawer", name, [links], element);
    restore();
    element.querySelector<HTMLElement>("[aria-current]")?.focus();
    drawer.addEventListener("close", () => home?.prepend(element));
  }

  addEventListener("pagehide", save);
  return { element, restore, openDrawer };
}
