import type { CommandProperties } from "@keybook/commands";
import { type Keys, notations } from "@keybook/core";
import { commandKeys, type Keymap, watchKeymaps } from "@keybook/keymap";
import { detectPlatform } from "../../input/platform.js";
import type { ContextOptions, ContextSnapshot, KeyContext } from "./context-types.js";
import { ENGLISH } from "./words.js";

function titleOfName(name: string): string {
  const words = name.replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (first) => ` ${first.toLowerCase()}`);
  return words.replace(/(?<=\w)[-_](?=\w)/g, " ").replace(/^./u, (first) => first.toUpperCase());
}

function checked(notation: ContextSnapshot["notation"]): ContextSnapshot["notation"] {
  if (typeof notation !== "string" || Object.hasOwn(notations, notation)) return notation;
  throw new RangeError(`Unknown notation "${notation}": use one of ${Object.keys(notations).join(", ")}`);
}

/** Makes the one object that all of an application's widgets share, from a `loop` or from `maps` and `handlers`. */
export function keyContext<Command extends string = string>(given: ContextOptions<Command>): KeyContext {
  const { loop, handlers, commands = {}, holds = loop?.options.holds } = given;
  const { platform = loop?.options.platform ?? detectPlatform() } = given;
  const { escapeAsMeta = loop?.options.escapeAsMeta ?? false } = given;
  const usual = loop ? (loop.options.notation ?? "emacs") : platform === "mac" ? "mac" : "pc";
  const described: ReadonlyMap<string, CommandProperties> =
    commands instanceof Map ? commands : new Map(Object.entries(commands));
  const subscriptions = new Set<{ readonly listener: () => void }>();
  let snapshot: ContextSnapshot = { notation: usual, revision: 0, pending: [] };
  let maps: readonly Keymap[] = [];
  let watcher = watchKeymaps(maps);
  let edits = 0;
  let keys: Map<string, Keys[]> | undefined;
  let told = snapshot;
  let stopWatcher: (() => void) | undefined;
  let stops: (() => void)[] = [];
  let loopNotation = loop?.options.notation;

  function readMaps(): readonly Keymap[] {
    if (given.maps) return [typeof given.maps === "function" ? given.maps() : given.maps].flat();
    if (!loop) return [];
    const { depth, maps: active, transient } = loop.getSnapshot();
    return depth > 0 && maps.length > 0 ? maps : active.filter((map) => !transient.includes(map));
  }

  function advance(change?: Partial<ContextSnapshot>): void {
    snapshot = { ...snapshot, revision: snapshot.revision + 1, ...change };
  }

  function getSnapshot(): ContextSnapshot {
    if (loopNotation !== loop?.options.notation) {
      loopNotation = loop?.options.notation;
      advance({ notation: loopNotation ?? "emacs" });
    }
    const next = readMaps();
    const isOther = next.length !== maps.length || next.some((map, index) => map !== maps[index]);
    if (isOther) {
      [maps, watcher] = [next, watchKeymaps(next)];
      stopWatcher?.();
      stopWatcher &&= watcher.subscribe(publish);
    }
    if (isOther || edits !== watcher.getSnapshot()) {
      [edits, keys] = [watcher.getSnapshot(), undefined];
      advance();
    }
    return snapshot;
  }

  function publish(): void {
    if (told === getSnapshot()) return;
    told = snapshot;
    for (const { listener } of [...subscriptions]) listener();
  }

  function refresh(change?: Partial<ContextSnapshot>): void {
    advance(change);
    publish();
  }

  const context: KeyContext = {
    loop,
    icon: given.icon,
    words: { ...ENGLISH, ...given.words },
    get options() {
      return { platform, escapeAsMeta, holds, notation: snapshot.notation };
    },
    getSnapshot,
    subscribe(listener) {
      const subscription = { listener };
      if (subscriptions.size === 0) {
        told = getSnapshot();
        stopWatcher = watcher.subscribe(publish);
        const { refresh } = context;
        if (loop)
          stops = [
            loop.subscribe(publish),
            loop.on("commandChange", refresh),
            loop.on("disabledChange", refresh),
          ];
      }
      subscriptions.add(subscription);
      return () => {
        if (!subscriptions.delete(subscription) || subscriptions.size > 0) return;
        for (const stop of [stopWatcher, ...stops]) stop?.();
        stopWatcher = undefined;
      };
    },
    setNotation(notation) {
      checked(notation);
      loop?.setNotation(notation);
      refresh({ notation });
    },
    setPending: (pending) => refresh({ pending, revision: snapshot.revision }),
    refresh: () => refresh(),
    maps() {
      getSnapshot();
      return maps;
    },
    whereIs(command) {
      getSnapshot();
      keys ??= commandKeys(maps, context.options);
      return keys.get(command) ?? [];
    },
    commandNames: () => [...new Set([...(loop?.commandNames() ?? []), ...Object.keys(handlers ?? {})])],
    describe(name) {
      const { title, doc, hidden, disabled } = { ...loop?.getCommand(name), ...described.get(name) };
      return { name, title: title ?? titleOfName(name), doc, hidden, disabled };
    },
    run(action) {
      const { args, keys = [] } = action;
      const command = action.command as Command;
      const handler = handlers && Object.hasOwn(handlers, command) ? handlers[command] : undefined;
      if (handler) {
        handler(new KeyboardEvent("keydown"), { type: "command", command, binding: { command, args }, keys });
        refresh();
      } else if (loop) loop.runAction(action);
      else throw new Error(command ? `keyContext has no handler for "${command}"` : "A macro needs a loop");
    },
  };
  if (given.notation) context.setNotation(given.notation);
  return context;
}
