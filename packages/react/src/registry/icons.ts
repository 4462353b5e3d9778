import type { ReactNode } from "react";

export interface IconSlot {
  readonly element: HTMLElement;
  readonly icon: ReactNode;
  readonly key: number;
}

/** The widgets draw their own DOM. For an icon they get an empty element, which the provider fills by a portal. */
export interface IconSlots {
  subscribe(listener: () => void): () => void;
  getSnapshot(): readonly IconSlot[];
  draw(icon: ReactNode): HTMLElement | undefined;
}

export function iconSlots(): IconSlots {
  let slots: readonly IconSlot[] = [];
  let added: IconSlot[] = [];
  let count = 0;
  let notify: (() => void) | undefined;

  // By now the widget has put the new elements in the page, and taken out those that they replace.
  function publish(): void {
    slots = [...slots, ...added].filter(({ element }) => element.isConnected);
    added = [];
    notify?.();
  }

  return {
    getSnapshot: () => slots,
    subscribe(listener) {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
    draw(icon) {
      if (!icon) return undefined;
      const element = document.createElement("span");
      element.className = "kb-slot";
      if (added.push({ element, icon, key: count++ }) === 1) queueMicrotask(publish);
      return element;
    },
  };
}
