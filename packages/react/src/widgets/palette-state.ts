import type { TextStorage } from "@keybook/commands";
import { commandEntries, directControls, paletteState } from "@keybook/dom/internal";
import type { History } from "@keybook/minibuffer";
import { storedHistory } from "@keybook/minibuffer/internal";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { itemsSignature, useCommand } from "../command.js";
import { usePlace } from "../contexts.js";
import { useLatest } from "../latest.js";
import type { Registry } from "../registry/registry.js";
import type { CommandKeys, PalettePage } from "../registry/types.js";
import { storageOf } from "./storage.js";
import { useWord } from "./word.js";

/** The key that opens a palette, and what its first page has beside the commands. */
export interface PaletteOptions extends Omit<PalettePage, "title"> {
  /** Default: `Mod+K`. */
  readonly keys?: CommandKeys;
  /** Where recent commands are kept, under `keybook.history.command`; `null` for nowhere. Default: `localStorage`. */
  readonly storage?: TextStorage | null;
}

export interface Machine {
  readonly state: ReturnType<typeof paletteState<ReactNode>>;
  readonly controls: ReturnType<typeof directControls<ReactNode>>;
  openPage(command: string): void;
}

const COMMAND = "command-palette";

/** A page whose items and sources are those of the latest render, even while it is open. */
function livePage(latest: () => PalettePage): PalettePage {
  const first = latest();
  return {
    ...first,
    sources: first.sources?.map(
      (source, index) => (query, options) => (latest().sources?.[index] ?? source)(query, options),
    ),
    get items() {
      return latest().items ?? [];
    },
  };
}

function createMachine(registry: Registry, options: { readonly current: PaletteOptions }): Machine {
  const { context } = registry;
  let stored: History | undefined;
  function history(): History {
    // Recent commands are a convenience, so the palette works on without them.
    stored ??= storedHistory(storageOf(options.current.storage), "keybook.history.command", {
      onError: console.warn,
    });
    return stored;
  }

  function pageOf(command: string): PalettePage | undefined {
    const first = registry.find(command)?.action;
    if (typeof first !== "object") return undefined;
    const title = context.describe(command).title.replace(/…$/, "");
    return livePage(() => {
      const latest = registry.find(command)?.action;
      return { title, ...(typeof latest === "object" ? latest : first) };
    });
  }

  const state = paletteState<ReactNode>(context, {
    root: () => livePage(() => options.current),
    recent: () => history().items,
    commands: () =>
      commandEntries(context).map((entry) => ({
        ...entry,
        icon: registry.find(entry.command)?.icon,
        page: pageOf(entry.command),
      })),
  });
  const controls = directControls(state, context, {
    command: COMMAND,
    history: { add: (id) => history().add(id) },
  });
  return { state, controls, openPage: (command) => controls.open(pageOf(command)) };
}

/** A palette with no display, and the command that opens it. */
export function usePaletteMachine(options: PaletteOptions): Machine {
  const { registry } = usePlace();
  const latest = useLatest(options);
  const [machine] = useState(() => createMachine(registry, latest));
  const { state, controls, openPage } = machine;
  const toggle = (): void => (state.getSnapshot().isOpen ? state.close() : controls.open());
  const title = useWord("palette");
  useCommand(COMMAND, options.keys ?? "Mod+K", toggle, { title, hidden: true, always: true, repeat: false });

  useLayoutEffect(() => {
    registry.openPage = openPage;
    return () => {
      registry.openPage = undefined;
      state.close();
    };
  }, [registry, state, openPage]);
  const items = itemsSignature(options);
  useLayoutEffect(() => {
    if (items) registry.changed();
  }, [registry, items]);
  return machine;
}
