import type { MenuAction, MenuItem } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import { arrange, focused, h, isRightToLeft, setAttributes, together } from "../shared/dom.js";
import { followConditions } from "../shared/follow.js";
import { mount } from "../shared/styles.js";
import { type Entry, idOf, isAction, isGroup } from "./items.js";
import { isChord, stepTo, typeahead } from "./navigation.js";
import { focusOrigin, onOutside } from "./outside.js";
import { type Opener, openPanel, type Panel, type Start } from "./panel.js";
import type { Row } from "./rows.js";
import { BAR_STYLES } from "./styles.js";

/** How a menu bar and a tool bar differ. */
export interface BarKind {
  readonly role: "menubar" | "toolbar";
  readonly label: string;
  items(): readonly MenuItem[];
  drawControl(element: HTMLElement, item: Entry): void;
}

export interface Bar {
  /** Takes the focus into the bar, or back out of it. */
  toggleFocus(): void;
  dispose(): void;
}

/** A row of controls with one tab stop, some of which open menus. */
export function mountBar(parent: ParentNode, context: KeyContext, kind: BarKind): Bar {
  const element = h("div", { class: "kb kb-bar", role: kind.role, "aria-label": kind.label });
  const isMenuBar = kind.role === "menubar";
  const drawn = new Map<string, { readonly element: HTMLElement; looks?: string }>();
  const typed = typeahead();
  let rows: Row[] = [];
  let stop: HTMLElement | undefined;
  let open: { readonly owner: HTMLElement; readonly panel: Panel; close(): void } | undefined;
  const origin = focusOrigin();

  const indexOf = (target: unknown): number => rows.findIndex((row) => row.element.contains(target as Node));
  const hasFocus = (): boolean => element.contains(focused());

  function setStop(wanted: HTMLElement | undefined): void {
    stop = (rows.find((row) => row.element === wanted) ?? rows[0])?.element;
    for (const row of rows) row.element.tabIndex = row.element === stop ? 0 : -1;
  }

  function closeMenu(): void {
    const old = open;
    open = undefined;
    if (old?.panel.element.contains(focused())) old.owner.focus({ preventScroll: true });
    old?.owner.setAttribute("aria-expanded", "false");
    old?.close();
  }

  function leave(): void {
    closeMenu();
    if (hasFocus()) origin.element()?.focus({ preventScroll: true });
    if (hasFocus()) focused()?.blur();
  }

  function choose(action: MenuAction): void {
    // With nowhere to go back to, the keyboard stays on its tool.
    if (isMenuBar || origin.element()) leave();
    else closeMenu();
    context.run(action);
  }

  function goTo(index: number, start?: Start): void {
    const owner = rows.at(index % rows.length)?.element;
    closeMenu();
    if (start) draw();
    owner?.focus({ preventScroll: true });
    const item = rows[indexOf(owner ?? null)]?.item;
    if (!owner || !start || !item || !isGroup(item) || !item.enabled) return;
    const panel = openPanel(opener, {
      parent: element,
      anchor: owner,
      label: item.label,
      items: item.items,
      back: closeMenu,
    });
    open = { owner, panel, close: together(onOutside(element, leave), panel.close) };
    setAttributes(owner, { "aria-expanded": true });
    panel.focus(start);
  }

  function activate(index: number, start: Start): void {
    const { item, element: control } = rows[index] ?? {};
    if (!item?.enabled) return;
    if (isAction(item)) choose(item);
    else if (open?.owner === control) leave();
    else goTo(index, start);
  }

  const opener: Opener = {
    context,
    leave,
    choose,
    tab: closeMenu,
    ...(isMenuBar && { sideways: (step) => goTo(indexOf(open?.owner ?? null) + step, "first") }),
  };

  function drawItem(item: MenuItem): HTMLElement {
    const id = `${item.type} ${idOf(item)}`;
    if (item.type === "separator") return h("span", { role: "separator", "aria-orientation": "vertical" });
    if (item.type === "text" && !isMenuBar) return h("span", {}, item.label);
    const entry = drawn.get(id) ?? { element: h("button", { type: "button", class: "kb-control" }) };
    // Drawn only when it differs, since icons are the application's and may be costly.
    const looks = JSON.stringify([
      { ...item, items: undefined, args: undefined },
      context.getSnapshot().revision,
    ]);
    if (looks !== entry.looks) kind.drawControl(entry.element, item);
    if (isGroup(item)) entry.element.ariaExpanded ??= "false";
    drawn.set(id, { element: entry.element, looks });
    rows.push({ item, element: entry.element });
    return entry.element;
  }

  function draw(): void {
    const hadFocus = hasFocus();
    rows = [];
    const nodes = kind.items().map(drawItem);
    const item = rows[indexOf(open?.owner ?? null)]?.item;
    if (!item || !isGroup(item) || !item.enabled) closeMenu();
    else open?.panel.draw(item.items);
    arrange(element, open ? [...nodes, open.panel.element] : nodes);
    element.hidden = nodes.length === 0;
    setStop(stop);
    if (hadFocus && !hasFocus()) stop?.focus();
  }

  element.addEventListener("keydown", (event) => {
    const { key } = event;
    const index = indexOf(event.target);
    if (index < 0 || isChord(event) || key === "Tab" || event.defaultPrevented) return;
    const arrows = isRightToLeft(element) ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    const found = isMenuBar
      ? typed.find(
          event,
          rows.map(({ item }) => item.label),
          index,
        )
      : -1;
    const next = stepTo(key, arrows, index, rows.length) ?? found;
    if (key === "Enter" || key === " ") activate(index, "first");
    else if (next >= 0) goTo(next);
    else if (key === "ArrowDown" || key === "ArrowUp") goTo(index, key === "ArrowDown" ? "first" : "last");
    else if (key === "Escape" && (isMenuBar || origin.element())) leave();
    else if (!/^.$/u.test(key)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  element.addEventListener("focusin", ({ target }) => indexOf(target) >= 0 && setStop(target as HTMLElement));
  // A press would take the focus and the selection from the text that the command is about.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  element.addEventListener("click", (event) =>
    activate(indexOf(event.target), event.detail ? "menu" : "first"),
  );
  element.addEventListener("pointerover", ({ target, pointerType }) => {
    const index = indexOf(target);
    const row = rows[index];
    if (isMenuBar && open && row && row.element !== open.owner && pointerType !== "touch")
      goTo(index, "menu");
  });

  return {
    toggleFocus() {
      if (hasFocus()) leave();
      else goTo(0);
    },
    dispose: together(
      leave,
      mount(parent, element, BAR_STYLES),
      origin.watch(),
      followConditions(context, draw),
    ),
  };
}
