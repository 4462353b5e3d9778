import { keymap } from "@keybook/keymap";
import { useContext, useLayoutEffect, useMemo } from "react";
import { CollectContext, usePlace } from "./contexts.js";
import { useLatest } from "./latest.js";
import { bindingSignature } from "./registry/defaults.js";
import type {
  CommandAction,
  CommandKeys,
  CommandOptions,
  Declaration,
  PalettePage,
} from "./registry/types.js";

/** Different when the items of a page would look different. */
export const itemsSignature = ({ items }: PalettePage): string =>
  typeof items === "object"
    ? JSON.stringify(items.map(({ title, description, section }) => [title, description, section]))
    : "";

/** Different when a widget would show a command differently. */
function looksOf({
  title,
  description,
  keywords,
  section,
  hidden,
  enabled,
  icon,
  action,
}: Declaration): string {
  const items = typeof action === "function" ? "" : itemsSignature(action);
  return JSON.stringify([title, description, keywords, section, hidden, enabled, !icon, items]);
}

/** Keys that cannot be bound are the error of the component that declares them, and of no other. */
function checked(name: string, keys: readonly string[]): readonly string[] {
  try {
    keymap(Object.fromEntries(keys.map((each) => [each, name])));
    return keys;
  } catch (cause) {
    throw new Error(`The keys of the command "${name}": ${(cause as Error).message}`, { cause });
  }
}

/**
 * Declares a command with its default keys, for as long as the component is mounted. `action` and `options` are
 * always those of the latest render, so nothing needs to be memoized. `name` is what a user's own keys are saved
 * under, so keep it the same from release to release.
 * @throws {Error} while rendering, if `keys` are not keys.
 */
export function useCommand(
  name: string,
  keys: CommandKeys,
  action: CommandAction,
  options: CommandOptions = {},
): void {
  const { registry, scope } = usePlace();
  const keysText = JSON.stringify([keys].flat());
  const list = useMemo(() => checked(name, JSON.parse(keysText)), [name, keysText]);
  const declaration = { ...options, name, keys: list, action, scope };
  const held = useLatest(declaration);
  useContext(CollectContext)?.(declaration);

  const bindings = bindingSignature(declaration);
  const looks = looksOf(declaration);

  // A layout effect, so that the command also goes while Suspense hides the component.
  // The registry reads the declaration through `held`, so the dependencies only say when it must look again.
  useLayoutEffect(() => registry.commands.add(held), [registry, scope, name, bindings]);
  useLayoutEffect(() => {
    registry.changed();
    return registry.changed;
  }, [registry, scope, name, bindings, looks]);
}

export interface CommandProps extends CommandOptions {
  readonly name: string;
  readonly keys?: CommandKeys;
  readonly action: CommandAction;
}

/** `useCommand` as a component, for a command in a list, under a condition, or in a scope of the same component. */
export function Command({ name, keys = [], action, ...options }: CommandProps): null {
  useCommand(name, keys, action, options);
  return null;
}
