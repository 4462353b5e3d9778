import type { ReferenceElement } from "@floating-ui/dom";
import type { MenuAction, MenuItem } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import { arrange, focused, h, isRightToLeft, setAttributes, together } from "../shared/dom.js";
import { guardLayer, layerOf } from "../shared/layer.js";
import { mount } from "../shared/styles.js";
import { isAction, isGroup } from "./items.js";
import { isChord, isModifier, stepTo, typeahead } from "./navigation.js";
import { place } from "./place.js";
import { type Row, rowDrawer } from "./rows.js";
import { MENU_STYLES } from "./styles.js";

/** What a menu and its submenus ask of whatever opened them. */
export interface Opener {
  readonly context: KeyContext;
  /** Closes them all, and puts the focus back in the application. */
  leave(): void;
  choose(action: MenuAction): void;
  /** Tab was pressed. Default: `leave`, and no more. */
  tab?(): void;
  /** Goes to the next or previous menu of a bar. */
  sideways?(step: 1 | -1): void;
}

export interface PanelOptions {
  readonly parent: Element;
  readonly anchor: ReferenceElement;
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly isSubmenu?: boolean;
  /** Closes this menu alone. */
  back(): void;
}

export type Start = "first" | "last" | "menu";

export interface Panel {
  readonly element: HTMLElement;
  focus(start: Start): void;
  draw(items: readonly MenuItem[]): void;
  close(): void;
}

/** Milliseconds for which the pointer rests before a submenu opens, and may cross other items on its way to one. */
const OPEN_DELAY = 100;
const GRACE = 300;

/** Opens one menu, in the top layer. */
export function openPanel(opener: Opener, options: PanelOptions): Panel {
  const element = h("div", {
    class: "kb kb-menu",
    role: "menu",
    popover: "manual",
    tabindex: -1,
    "aria-label": options.label,
  });
  const drawRows = rowDrawer(opener.context);
  const typed = typeahead();
  let rows: Row[] = [];
  let sub: { readonly owner: HTMLElement; readonly panel: Panel } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const rowAt = ({ target }: Event): Row | undefined =>
    rows.find((row) => row.element.contains(target as Node));

  function focusRow(row: Row | undefined): void {
    (row?.element ?? element).focus({ preventScroll: true });
    // The one tab stop, as the pattern has it, which also tells tools that a long menu scrolls by keyboard.
    for (const each of rows) each.element.tabIndex = each === (row ?? rows[0]) ? 0 : -1;
  }

  function closeSub(): void {
    clearTimeout(timer);
    if (!sub) return;
    const { owner, panel } = sub;
    sub = undefined;
    if (panel.element.contains(focused())) owner.focus({ preventScroll: true });
    setAttributes(owner, { "aria-expanded": false });
    panel.close();
  }

  function openSub({ item, element: owner }: Row): Panel | undefined {
    if (sub?.owner === owner) return sub.panel;
    closeSub();
    if (!isGroup(item) || !item.enabled) return undefined;
    const { label, items } = item;
    sub = {
      owner,
      panel: openPanel(opener, {
        parent: element,
        anchor: owner,
        label,
        items,
        isSubmenu: true,
        back: closeSub,
      }),
    };
    setAttributes(owner, { "aria-expanded": true });
    return sub.panel;
  }

  function goTo(row: Row | undefined): void {
    closeSub();
    focusRow(row);
    row?.element.scrollIntoView({ block: "nearest" });
  }

  function activate(row: Row, start: Start): void {
    if (isAction(row.item) && row.item.enabled) opener.choose(row.item);
    else openSub(row)?.focus(start);
  }

  function onKey(event: KeyboardEvent): void {
    if (isModifier(event) || layerOf(event) !== element) return;
    // A shortcut goes on to the application, as if no menu had been open.
    if (isChord(event)) opener.leave();
    else {
      event.stopPropagation();
      if (event.key === "Tab" && opener.tab) opener.tab();
      else navigate(event);
    }
  }

  function navigate(event: KeyboardEvent): void {
    const { key } = event;
    event.preventDefault();
    const index = rows.findIndex((row) => row.element === event.target);
    const row = rows[index];
    const [out, into] = isRightToLeft(element) ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    if (key === "Enter" || (key === " " && !typed.isTyping(event))) {
      if (row) activate(row, "first");
      return;
    }
    const found = typed.find(
      event,
      rows.map(({ item }) => item.label),
      index,
    );
    const next = rows[stepTo(key, ["ArrowUp", "ArrowDown"], index, rows.length) ?? found];
    if (next) goTo(next);
    else if (key === "Tab" || key === "F10") opener.leave();
    else if (key === "Escape" || (key === out && options.isSubmenu)) options.back();
    else if (key === into && row?.item.type === "submenu" && row.item.enabled) activate(row, "first");
    else if (key === into || key === out) opener.sideways?.(key === into ? 1 : -1);
  }

  function onPointer(event: PointerEvent): void {
    if (event.pointerType === "touch" || !(event.movementX || event.movementY)) return;
    const row = rowAt(event);
    clearTimeout(timer);
    if (!row) return;
    const hover = (): void => {
      if (sub?.owner !== row.element) closeSub();
      focusRow(row);
      timer = setTimeout(() => openSub(row), OPEN_DELAY);
    };
    const way = sub ? sub.panel.element.getBoundingClientRect().left - event.clientX : 0;
    if (sub?.owner !== row.element && way * event.movementX > 0) timer = setTimeout(hover, GRACE);
    else hover();
  }

  function draw(items: readonly MenuItem[]): void {
    const hadFocus = element.contains(focused());
    const drawn = drawRows(items);
    rows = drawn.rows;
    const item = rows.find((row) => row.element === sub?.owner)?.item;
    if (item && isGroup(item) && item.enabled) sub?.panel.draw(item.items);
    else closeSub();
    arrange(element, sub ? [...drawn.nodes, sub.panel.element] : drawn.nodes);
    if (hadFocus && !element.contains(focused())) focusRow(undefined);
    (rows.find((row) => row.element === focused()) ?? rows[0])?.element.setAttribute("tabindex", "0");
  }

  element.addEventListener("keydown", onKey);
  element.addEventListener("pointermove", onPointer);
  element.addEventListener("pointerleave", () => {
    clearTimeout(timer);
    if (!sub && element.contains(focused())) focusRow(undefined);
  });
  // A press would take the selection from the text that the command is about.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  element.addEventListener("click", (event) => {
    const row = rowAt(event);
    event.stopPropagation();
    if (row) activate(row, "menu");
  });

  draw(options.items);
  const unmount = mount(options.parent, element, MENU_STYLES);
  element.showPopover();
  return {
    element,
    draw,
    focus: (start) => goTo(start === "menu" ? undefined : rows.at(start === "first" ? 0 : -1)),
    close: together(
      closeSub,
      place(element, options.anchor, options.isSubmenu ? "beside" : "below"),
      unmount,
      guardLayer(element, onKey),
    ),
  };
}
