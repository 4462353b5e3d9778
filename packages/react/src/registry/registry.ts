import type { CommandProperties } from "@keybook/commands";
import type { Keys } from "@keybook/core";
import { detectPlatform, type KeyHandler } from "@keybook/dom";
import { type ContextOptions, type KeyContext, keyContext } from "@keybook/dom/context";
import { type Keymap, keyBinding } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import { type Declarations, declarations } from "./declarations.js";
import { defaultKeymaps } from "./defaults.js";
import { type IconSlots, iconSlots } from "./icons.js";
import { type ScopeTracker, scopeTracker } from "./scopes.js";
import type { Declaration, ScopeNode } from "./types.js";

/**
 * All that one provider knows. It turns what components declare into what the rest of Keybook works on: keymaps,
 * handlers and descriptions, behind one context. Making it has no side effects.
 */
export interface Registry {
  readonly root: ScopeNode;
  readonly context: KeyContext;
  readonly commands: Declarations;
  readonly scopes: ScopeTracker;
  readonly icons: IconSlots;
  readonly handlers: Readonly<Record<string, KeyHandler>>;
  /** The declaration that speaks for a name: the one in force, or else the latest. */
  find(name: string): Declaration | undefined;
  perform(declaration: Declaration, event: KeyboardEvent): unknown;
  /** Tells the widgets, once, of any number of changes in one commit. */
  changed(): void;
  /** Set by the palette, to open it at the page of a command. */
  openPage?: ((command: string) => void) | undefined;
  /** Set by the key editor, to put a user's changes over the defaults. It gives the same answer for the same maps. */
  customize?: ((defaults: KeymapFile) => KeymapFile) | undefined;
}

export function createRegistry(options: Pick<ContextOptions, "notation" | "platform" | "words">): Registry {
  const root: ScopeNode = { name: "global", title: undefined, isModal: false, parent: undefined };
  const commands = declarations();
  const scopes = scopeTracker(root, options.platform ?? detectPlatform());
  const icons = iconSlots();
  const handlers: Record<string, KeyHandler> = Object.create(null);
  let built: { readonly of: readonly Declaration[]; readonly defaults: KeymapFile } | undefined;
  let isDue = false;

  const inForce = (name: string): Declaration[] => commands.inForce(name, scopes.now());

  /** Whether the user gave these default keys to another command, which has just declined them. Defaults have a `when`. */
  function isGivenAway({ name, scope }: Declaration, keys: Keys): boolean {
    const first = keyBinding(keymaps().get(scope.name) ?? [], keys, context.options);
    if (first.type !== "command" || first.command === name || first.binding.when) return false;
    return commands.mounted(first.command).length > 0;
  }

  function handlerOf(name: string): KeyHandler {
    let declined: Event | undefined;
    return (event, { keys }) => {
      // Two scopes may bind the key to this name, but its components are asked only once.
      if (event === declined) return false;
      const entitled = inForce(name).filter((each) => !isGivenAway(each, keys));
      if (entitled.some((each) => registry.perform(each, event) !== false)) return true;
      declined = event;
      return false;
    };
  }

  function keymaps(): ReadonlyMap<string, Keymap> {
    const known = commands.known();
    if (built?.of !== known) {
      const isInForce = ({ name, scope }: Declaration): boolean =>
        inForce(name).some((each) => each.scope.name === scope.name);
      built = { of: known, defaults: defaultKeymaps(known, isInForce) };
      for (const name of Object.keys(handlers)) delete handlers[name];
      for (const { name } of known) handlers[name] = handlerOf(name);
    }
    return (registry.customize?.(built.defaults) ?? built.defaults).keymaps;
  }

  function describe(name: string): CommandProperties | undefined {
    const found = registry.find(name);
    // An icon is asked for by its command's name, so that it is the latest.
    return (
      found && { ...found, icon: found.icon ? name : undefined, enabled: () => inForce(name).length > 0 }
    );
  }

  const context = keyContext({
    ...options,
    handlers,
    commands: describe,
    icon: (name) => icons.draw(registry.find(name)?.icon),
    maps() {
      const all = keymaps();
      return [...new Set(scopes.chain().flatMap(({ name }) => all.get(name) ?? []))];
    },
    scopes: () => [...keymaps().values()],
  });

  const registry: Registry = {
    root,
    context,
    commands,
    scopes,
    icons,
    handlers,
    find: (name) =>
      inForce(name)[0] ?? commands.mounted(name)[0] ?? commands.known().find((each) => each.name === name),
    perform({ name, action }, event) {
      if (typeof action === "function") return action(event);
      if (!registry.openPage)
        throw new Error(`The command "${name}" opens a page, so it needs a <CommandPalette> or usePalette`);
      return registry.openPage(name);
    },
    changed() {
      if (isDue) return;
      isDue = true;
      queueMicrotask(() => {
        isDue = false;
        context.refresh();
      });
    },
  };
  return registry;
}
