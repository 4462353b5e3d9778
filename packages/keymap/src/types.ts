import type { Keys, Platform } from "@keybook/core";
import type { Entry, Layer, Listener } from "./layer.js";

/** Keys, or text in any notation. */
export type KeySequence = Keys | string;

/** A constant, a function, or a name for the `holds` option to decide. Functions cannot be saved. */
export type Condition = boolean | string | (() => boolean);

/** How a binding shows in a menu or a tool bar. */
export interface MenuProperties {
  /** Only bindings with a label are shown. A submenu whose label starts with `@` is a pane. */
  readonly label?: string;
  readonly help?: string;
  /** An icon's name, for the host to interpret. */
  readonly icon?: string;
  /** Default: `true`. */
  readonly enable?: Condition;
  /** Default: `true`. */
  readonly visible?: Condition;
  /** Makes the item a check box, and says whether it is checked. */
  readonly toggle?: Condition;
  /** Makes the item a radio button, and says whether it is the chosen one. */
  readonly radio?: Condition;
  /** Makes the item a line. A string names its style. */
  readonly separator?: true | string;
}

/**
 * When a binding gives way. `bindKeys` takes the same names as options, for all its bindings, and what a binding
 * says for itself comes first. All but `repeat` concern pages only.
 */
export interface KeyRules {
  /** Whether a key that is held down runs its command again and again. Default: `true`. */
  readonly repeat?: boolean;
  /**
   * Whether keys that type, move or delete are taken from text fields too. Default: only from a field that
   * is itself the target.
   */
  readonly inTextFields?: boolean;
  /**
   * Whether a focused button, link, slider or other control keeps the keys that it acts on. Default: `true`
   * if the target is a window or a document.
   */
  readonly yieldToControls?: boolean;
  /**
   * What else comes first, such as `editingChords` and `modalDialogs` from `@keybook/dom`. Default: nothing. A
   * binding with an empty list of its own works from within an exclusive scope too. Functions cannot be saved.
   */
  readonly yieldTo?: readonly ((press: never) => boolean)[];
}

/** What a key is bound to. With no `command`, `macro`, `keymap` or `filter`, it is a prefix or a submenu. */
export interface Binding<Command extends string = string> extends MenuProperties, KeyRules {
  /** `null` is an explicit "unbound", which hides the parents' binding. */
  readonly command?: Command | null;
  /** Data for the command. */
  readonly args?: unknown;
  /** Keys to type in this one's place. */
  readonly macro?: Keys;
  /** A prefix map, shared by reference. */
  readonly keymap?: Keymap<Command>;
  /** While this is false, the binding is as if absent. */
  readonly when?: Condition;
  /** Puts this key first in `whereIs`. */
  readonly preferred?: boolean;
  /** Computes the binding each time that it is looked up or shown. */
  filter?(binding: Binding<Command>, options: LookupOptions): Definition<Command>;
  /** The key that this one stands for, as set by `keyAlias`. */
  readonly alias?: { readonly keymap: Keymap<Command>; readonly keys: Keys };
}

/** A command's name, `null` to hide the parents' binding, a prefix map, or a binding in full. */
export type Definition<Command extends string = string> =
  Command | null | Keymap<Command> | (Omit<Binding<Command>, "macro"> & { readonly macro?: KeySequence });

export interface LookupOptions {
  /** Decides `Mod`: Cmd for `mac`. Default: Ctrl. */
  readonly platform?: Platform;
  /** Whether `ESC x` reaches a binding written `M-x`. Default: `false` in the reader, `true` elsewhere. */
  readonly escapeAsMeta?: boolean;
  /** Decides conditions that are names. Default: they all hold. */
  readonly holds?: (name: string) => boolean;
}

export interface KeymapOptions<Command extends string = string> {
  /** For reports and the keymap file. */
  readonly name?: string;
  /** The title of the map as a menu, and the text to show while it waits for a key. */
  readonly prompt?: string;
  /** Maps to inherit from, live. The first that binds a key wins. */
  readonly parents?: readonly Keymap<Command>[];
}

/** `_Declared` is the commands that the map was made with, for hosts that check their handlers against it. */
export interface Keymap<Command extends string = string, _Declared extends string = never> {
  readonly name?: string;
  readonly prompt?: string;
  /** Change them with `setParents`. */
  readonly parents: readonly Keymap<Command>[];
  /**
   * Binds keys, making prefixes as needed. Beneath a shared prefix map, it is that map that changes.
   * @throws {KeymapError} if the keys start with one that this map binds to something else than a prefix.
   */
  set(keys: KeySequence, definition: Definition<Command>): void;
  /** Takes a binding out, so that the parents' shows again. It throws as `set` does. */
  remove(keys: KeySequence): void;
  /** The keys that run `command` in this map, the best first. See the function `whereIs`. */
  whereIs(command: Command, options?: LookupOptions): Keys[];
  /** @internal */
  readonly entries: Map<string, Entry>;
  /** @internal */
  readonly listeners: Set<Listener>;
  /** @internal */
  version: number;
  /** @internal */
  indexes?: Layer["indexes"];
}

/** One map, or active maps with the one that wins first. */
export type Keymaps<Command extends string = string> = Keymap<Command> | readonly Keymap<Command>[];
