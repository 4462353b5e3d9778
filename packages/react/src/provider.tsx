import { bindKeys, editingChords } from "@keybook/dom";
import type { ContextOptions } from "@keybook/dom/context";
import { ENGLISH, together } from "@keybook/dom/internal";
import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { PlaceContext } from "./contexts.js";
import type { IconSlots } from "./registry/icons.js";
import { createRegistry, type Registry } from "./registry/registry.js";

export interface KeybookProviderProps extends Pick<ContextOptions, "platform" | "words"> {
  /** How keys are shown. Default: `mac` on a Mac, and else `pc`. */
  readonly notation?: Exclude<ContextOptions["notation"], "platform">;
  readonly children?: ReactNode;
}

/** The window hears a key after React's root does, so a component's own `onKeyDown` comes first. */
function listen({ context, handlers, scopes }: Registry): () => void {
  const { platform } = context.options;
  const listeners = new AbortController();
  // Any of these may open a widget, which must then know where the focus was.
  for (const type of ["keydown", "click", "contextmenu", "focusin"])
    window.addEventListener(type, scopes.now, { capture: true, signal: listeners.signal });
  return together(
    bindKeys(window, context.maps, handlers, {
      platform,
      yieldTo: [editingChords],
      onPending: context.setPending,
    }),
    () => listeners.abort(),
  );
}

function Icons({ slots }: { readonly slots: IconSlots }): ReactNode {
  const current = useSyncExternalStore(slots.subscribe, slots.getSnapshot, slots.getSnapshot);
  return current.map(({ icon, element, key }) => createPortal(icon, element, key));
}

/** Listens for the keys of the commands that are declared inside it. An application needs one, near its root. */
export function KeybookProvider({ children, notation, platform, words }: KeybookProviderProps): ReactNode {
  const [place] = useState(() => {
    const registry = createRegistry({ notation, platform, words });
    return { registry, scope: registry.root };
  });
  const { registry } = place;
  const { context } = registry;

  useLayoutEffect(() => listen(registry), [registry]);
  useLayoutEffect(() => {
    context.setNotation(notation ?? (context.options.platform === "mac" ? "mac" : "pc"));
  }, [context, notation]);
  useLayoutEffect(() => {
    Object.assign(context.words, ENGLISH, words);
    registry.changed();
  }, [registry, context, words]);

  return (
    <PlaceContext value={place}>
      {children}
      <Icons slots={registry.icons} />
    </PlaceContext>
  );
}
