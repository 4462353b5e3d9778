import { type Keys, type NotationName, notations, type Platform } from "@keybook/core";
import { commandKeys } from "@keybook/keymap";
import type { KeyHandler } from "../../input/bind-keys.js";
import { allScopes } from "../../input/loop-scopes.js";
import { detectPlatform } from "../../input/platform.js";
import { commandCatalogue } from "./catalogue.js";
import { dispatcher } from "./dispatch.js";
import { contextStore } from "./store.js";
import type { ContextOptions, ContextSnapshot, KeyContext } from "./types.js";
import { ENGLISH } from "./words.js";

const notationOn = (platform: Platform): NotationName => (platform === "mac" ? "mac" : "pc");

function checked(notation: ContextSnapshot["notation"]): ContextSnapshot["notation"] {
  if (typeof notation !== "string" || Object.hasOwn(notations, notation)) return notation;
  throw new RangeError(`Unknown notation "${notation}": use one of ${Object.keys(notations).join(", ")}`);
}

/** The platform that decides `Mod`. A loop that was told of none takes it as Ctrl even on a Mac, so labels must. */
function platformOf({ platform, loop }: ContextOptions, host: Platform): Platform {
  return platform ?? loop?.options.platform ?? (loop && host === "mac" ? "linux" : host);
}

/** The snapshot to start with, on a machine of this platform. */
function firstSnapshot(given: ContextOptions, host: Platform): ContextSnapshot {
  const { loop, notation = loop ? (loop.options.notation ?? "emacs") : "platform" } = given;
  return {
    notation:
      notation === "platform"
        ? notationOn(given.platform ?? loop?.options.platform ?? host)
        : checked(notation),
    platform: platformOf(given, host),
    revision: 0,
    pending: [],
  };
}

/** Makes the one object that all of an application's widgets share, from a `loop` or from `maps` and `handlers`. */
export function keyContext<Command extends string = string, Handled extends string = string>(
  options: ContextOptions<Command> & { readonly handlers?: Readonly<Record<Handled, unknown>> },
): KeyContext & { readonly handlers: Readonly<Record<Handled, KeyHandler>> };
export function keyContext(given: ContextOptions): KeyContext {
  const { loop, holds = loop?.options.holds, escapeAsMeta = loop?.options.escapeAsMeta ?? false } = given;
  const first = firstSnapshot(given, detectPlatform());
  const { platform } = first;
  // A server does not know the client's platform, so both start from the same one.
  const isByPlatform = (given.notation ?? (loop ? "emacs" : "platform")) === "platform";
  const onServer: ContextSnapshot = { ...first, platform: "linux", ...(isByPlatform && { notation: "pc" }) };
  if (given.notation) loop?.setNotation(first.notation);
  const store = contextStore(given, first);
  const catalogue = commandCatalogue(given);
  const refresh = (): void => store.update();
  let known:
    | {
        readonly revision: number;
        readonly attached: number | undefined;
        readonly tables: Map<string, Keys[]>[];
      }
    | undefined;

  const context: KeyContext = {
    ...catalogue,
    ...dispatcher(given, { ...catalogue, refresh }),
    loop,
    icon: given.icon,
    keyboard: { platform: given.platform ?? loop?.options.platform ?? detectPlatform() },
    words: { ...ENGLISH, ...given.words },
    get options() {
      return { platform, escapeAsMeta, holds, notation: store.notation() };
    },
    subscribe: store.subscribe,
    getSnapshot: store.getSnapshot,
    getServerSnapshot: () => onServer,
    maps: store.maps,
    scopes: store.scopes,
    refresh,
    setNotation(notation) {
      checked(notation);
      loop?.setNotation(notation);
      store.update({ notation });
    },
    setPending: (pending) => store.update({ pending, revision: store.getSnapshot().revision }),
    whereIs(command) {
      const { revision } = store.getSnapshot();
      const attached = loop && allScopes(loop).length;
      if (known?.revision !== revision || known.attached !== attached) {
        const layers = [store.maps(), ...store.scopes()];
        known = { revision, attached, tables: layers.map((maps) => commandKeys(maps, context.options)) };
      }
      return known.tables.find((table) => table.has(command))?.get(command) ?? [];
    },
  };
  return context;
}
