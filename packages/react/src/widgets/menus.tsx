import { contextMenu, type MenuEntry } from "@keybook/dom/context-menu";
import { menuBar } from "@keybook/dom/menu-bar";
import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from "react";
import { usePlace } from "../contexts.js";
import { useLatest } from "../latest.js";

type DivProps = Omit<ComponentProps<"div">, "ref">;

export interface MenuBarProps extends Omit<DivProps, "children"> {
  /** The names of each menu's commands, by its label: `{ File: ["open", "-", "save"] }`. */
  readonly menus: Readonly<Record<string, readonly MenuEntry[]>>;
}

/** A bar of menus, which F10 goes to. */
export function MenuBar({ menus, ...props }: MenuBarProps): ReactNode {
  const { context } = usePlace().registry;
  const element = useRef<HTMLDivElement>(null);
  // By content, so that menus can be written inline.
  const text = JSON.stringify(menus);
  useLayoutEffect(
    () => menuBar(element.current as Element, context, { menus: JSON.parse(text) }),
    [context, text],
  );
  return <div {...props} ref={element} />;
}

export interface ContextMenuProps extends DivProps {
  /** The names of commands, `-` for a line, and `{ label, items }` for a submenu. */
  readonly items: readonly MenuEntry[];
}

/** A `<div>` with a menu at a right click, the menu key or Shift+F10. */
export function ContextMenu({ items, ...props }: ContextMenuProps): ReactNode {
  const { registry } = usePlace();
  const element = useRef<HTMLDivElement>(null);
  const latest = useLatest(items);
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    return contextMenu(target, registry.context, () => {
      // The commands of the scopes around the click work only with the focus there.
      if (!target.matches(":focus-within")) target.focus({ preventScroll: true });
      registry.scopes.now();
      return latest.current;
    });
  }, [registry, latest]);
  return <div tabIndex={-1} {...props} ref={element} />;
}
