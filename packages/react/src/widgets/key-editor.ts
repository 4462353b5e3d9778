import type { TextStorage } from "@keybook/commands";
import { type OverrideStore, showKeyEditor, storeOverrides } from "@keybook/dom/key-editor";
import { type KeymapFile, type KeymapOverrides, keymapOverrides } from "@keybook/keymap/file";
import { useLayoutEffect, useRef } from "react";
import { useCommand } from "../command.js";
import { usePlace } from "../contexts.js";
import { useLatest } from "../latest.js";
import type { CommandKeys, CommandOptions } from "../registry/types.js";
import { useDialog } from "./dialog.js";
import { storageOf } from "./storage.js";
import { useWord } from "./word.js";

export interface KeyEditorProps extends CommandOptions {
  /** Default: none, so it is opened from the palette or a menu. */
  readonly keys?: CommandKeys;
  /** Where the user's keys are kept, under `keybook.overrides`; `null` for nowhere. Default: `localStorage`. */
  readonly storage?: TextStorage | null;
}

interface Changes {
  readonly defaults: KeymapFile;
  readonly overrides: KeymapOverrides;
  readonly store: OverrideStore;
}

/**
 * Puts the user's saved keys in force, and declares the command `change-shortcuts`, which opens an editor for
 * them. Keep it mounted, near the root.
 */
export function KeyEditor({ keys = [], storage, ...options }: KeyEditorProps): null {
  const { registry } = usePlace();
  const { context } = registry;
  const given = useLatest(storage);
  const changes = useRef<Changes>(undefined);
  const isOpen = useRef(false);

  useLayoutEffect(() => {
    const place = storageOf(given.current);
    // Overrides lie over fixed maps, so they are made anew when a command is first declared. An open editor holds
    // on to its own, and the new command's keys wait for it to close.
    registry.customize = (defaults) => {
      const old = changes.current;
      if (old && (old.defaults === defaults || isOpen.current)) return old.overrides;
      // A key that the user gave to one command is lost to another even while the first is not enabled.
      const overrides = keymapOverrides(defaults, { inheritWhen: false });
      // Changes that could not be saved last as long as the page.
      if (old) overrides.load(old.overrides.save());
      old?.store.dispose();
      changes.current = { defaults, overrides, store: storeOverrides(overrides, place) };
      return overrides;
    };
    registry.changed();
    return () => {
      changes.current?.store.dispose();
      registry.customize = changes.current = undefined;
      registry.changed();
    };
  }, [registry, given]);

  const open = useDialog(() => {
    // Asking for the maps brings `changes` up to date.
    context.maps();
    const { overrides, store } = changes.current as Changes;
    function onClose(): void {
      isOpen.current = false;
      registry.changed();
    }
    isOpen.current = true;
    return showKeyEditor(context, overrides, { store, maps: [...overrides.keymaps.keys()], onClose });
  });
  useCommand("change-shortcuts", keys, open, { title: useWord("editor"), ...options });
  return null;
}
