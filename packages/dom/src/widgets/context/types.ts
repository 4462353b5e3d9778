import type { CommandLoop, CommandProperties } from "@keybook/commands";
import type { Keys, Notation, NotationName, Platform } from "@keybook/core";
import type { Keymap, Keymaps, LookupOptions, MenuAction } from "@keybook/keymap";
import type { KeyHandler } from "../../input/bind-keys.js";
import type { Words } from "./words.js";

export interface ContextOptions<Command extends string = string> extends LookupOptions {
  /** Gives the maps, the commands and the lookup options, and runs what is chosen. */
  readonly loop?: CommandLoop;
  /** The maps to show. After a function has changed its answer, call `refresh`. Default: the loop's. */
  readonly maps?: Keymaps<Command> | (() => Keymaps<Command>);
  /** Maps that work in only a part of the page, for help and labels. Those of `attachScope` are known already. */
  readonly scopes?: Keymaps<Command> | (() => Keymaps<Command>);
  /** With no loop, the handlers that `bindKeys` has. From a widget they get a `keydown` with no key. */
  readonly handlers?: Readonly<Record<NoInfer<Command>, KeyHandler<NoInfer<Command>>>>;
  /** The description of each command, over what the loop has. A command with no title goes by its name. */
  readonly commands?:
    | Readonly<Record<string, CommandProperties>>
    | ReadonlyMap<string, CommandProperties>
    | ((name: string) => CommandProperties | undefined);
  /** `platform` is `mac` on a Mac and else `pc`. Default: that, or with a loop the loop's, which is `emacs` unless it names one. */
  readonly notation?: NotationName | Notation | "platform";
  /** Translations of the words that widgets add. */
  readonly words?: Partial<Words>;
  /** Draws the `icon` of a command, menu item or tool. It must give a new node each time. Default: no icons. */
  readonly icon?: (name: string) => Node | undefined;
}

export interface ContextSnapshot {
  readonly notation: NotationName | Notation;
  /** The platform that decides `Mod`. */
  readonly platform: Platform;
  /** Different after any change to the notation, the bindings, the active maps or the commands. */
  readonly revision: number;
  /** What `setPending` was given last. */
  readonly pending: Keys;
}

/** What widgets know of an application. It holds on to nothing while no widget shows. Methods work unbound. */
export interface KeyContext {
  readonly loop: CommandLoop | undefined;
  readonly words: Required<Words>;
  /** The `handlers` that it was given, for `bindKeys`. Each passes its key on while its command is not enabled. */
  readonly handlers: Readonly<Record<string, KeyHandler>>;
  /** For the functions of `@keybook/keymap` and `formatKeys`, with the notation of the moment. */
  readonly options: LookupOptions & {
    readonly platform: Platform;
    readonly notation: NotationName | Notation;
  };
  subscribe(listener: () => void): () => void;
  getSnapshot(): ContextSnapshot;
  /** A snapshot that is the same on a server and on any client, for rendering on the one and hydrating on the other. */
  getServerSnapshot(): ContextSnapshot;
  /**
   * Respells every widget, and the loop's messages from now on.
   * @throws {RangeError} for an unknown name.
   */
  setNotation(notation: NotationName | Notation): void;
  /** For the `onPending` of `bindKeys`, so that hints know of its prefixes. */
  setPending(keys: Keys): void;
  /** Redraws every widget, after a change that they cannot see, such as to what a condition asks about. */
  refresh(): void;
  /** The application's maps, the one that wins first, without those of an open prompt or a transient map. */
  maps(): readonly Keymap[];
  /** The maps that work in only a part of the page. */
  scopes(): readonly Keymap[];
  /** The keys that run a command, the best first. For one that `maps` do not bind, its keys in a scope. */
  whereIs(command: string): readonly Keys[];
  commandNames(): string[];
  /** What is known of a command. One with no title has that of its name: `saveAll` is "Save all". */
  describe(command: string): CommandProperties & { readonly title: string };
  /** Whether a command can be run just now, by its `enabled` and `disabled`. */
  isEnabled(command: string): boolean;
  /** Runs a command or a menu item. A macro needs a loop. */
  run(action: Partial<Pick<MenuAction, "command" | "args" | "macro" | "keys">>): void;
  /** @internal */
  readonly keyboard: { readonly platform: Platform };
  /** @internal */
  readonly icon: ContextOptions["icon"];
}
