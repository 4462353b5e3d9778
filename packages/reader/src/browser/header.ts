import { button, h, icon } from "./dom.js";
import { followSettings, settings } from "./settings.js";
import type { Sidebar } from "./sidebar.js";
import { notationSwitch, themeSwitch } from "./switches.js";

export interface HeaderParts {
  readonly sidebar: Sidebar | undefined;
  search(): void;
  help(): void;
  /** Only with a keymap. */
  readonly describeKey: (() => void) | undefined;
}

/** Adds our controls to the page's header. On a narrow screen the settings fold into a popover. */
export function fillHeader(header: Element, { sidebar, search, help, describeKey }: HeaderParts): void {
  const iconButton = (label: string, glyph: Element, run: () => void): HTMLElement =>
    button({ class: "reader-button", "aria-label": label, title: label }, run, glyph, h("span", {}, label));
  const hint = h("kbd", { "aria-hidden": "true" }, "/");
  const searchButton = button(
    { class: "reader-button reader-find", "aria-label": "Search", "aria-haspopup": "dialog", lang: "en" },
    search,
    icon("search"),
    h("span", {}, "Search"),
    hint,
  );
  followSettings(() => {
    hint.hidden = settings.shortcuts === "off";
  });
  const panel = h(
    "div",
    { class: "reader-settings", id: "site.settings", popover: "", lang: "en" },
    header.querySelector(".keys-link") || describeKey ? notationSwitch() : undefined,
    themeSwitch(),
    describeKey && iconButton("Look up a key", icon("key"), describeKey),
    iconButton("Keyboard shortcuts", icon("help"), help),
  );
  const opener = h(
    "button",
    { class: "reader-button reader-more", "aria-label": "Settings", popovertarget: panel.id, lang: "en" },
    icon("settings"),
  );
  const title = header.querySelector(".site-title");
  title?.after(searchButton);
  header.append(opener, panel);
  if (!sidebar) return;
  const label = sidebar.element.ariaLabel ?? undefined;
  const attributes = { class: "reader-button reader-menu", "aria-label": label, "aria-haspopup": "dialog" };
  title?.before(button(attributes, sidebar.openDrawer, icon("menu")));
}
