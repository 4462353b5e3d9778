import type { Keys } from "@keybook/core";
import { ariaShortcut, textOf } from "@keybook/dom/internal";
import { type ReactNode, useSyncExternalStore } from "react";
import { usePlace } from "./contexts.js";
import { chainOf } from "./registry/scopes.js";
import type { Declaration } from "./registry/types.js";

/** A command, for a button or a menu item of your own. */
export interface CommandState {
  readonly title: string;
  readonly description: string | undefined;
  readonly icon: ReactNode;
  readonly enabled: boolean;
  /** Its keys with the user's changes, the best first. */
  readonly keys: readonly Keys[];
  /** The best key as the platform writes it, such as `⌘S`. */
  readonly shortcut: string | undefined;
  /** The same, for the attribute `aria-keyshortcuts`, which cannot hold a sequence. */
  readonly ariaKeyShortcuts: string | undefined;
  /** Runs it if it is enabled, wherever the focus is. */
  run(): void;
}

/**
 * Follows a command and its keys. It gives `undefined` while no component declares the command, and so on a server
 * and while hydrating. Of several with the name, it takes the one in the nearest scope around this component.
 */
export function useCommandState(name: string): CommandState | undefined {
  const { registry, scope } = usePlace();
  const { context, commands } = registry;
  const revision = useSyncExternalStore(
    context.subscribe,
    () => context.getSnapshot().revision,
    () => undefined,
  );
  const find = (): Declaration | undefined =>
    commands.within(name, chainOf(scope))[0] ?? commands.mounted(name)[0];
  const found = revision === undefined ? undefined : find();
  if (!found) return undefined;
  const { title = context.describe(name).title, description, icon, enabled = true } = found;
  const keys = context.whereIs(name);
  return {
    title,
    description,
    icon,
    enabled,
    keys,
    shortcut: keys[0] && textOf(context, keys[0]),
    ariaKeyShortcuts: ariaShortcut(context, keys[0]),
    run() {
      const latest = find();
      if (latest && (latest.enabled ?? true)) registry.perform(latest, new KeyboardEvent("keydown"));
    },
  };
}
