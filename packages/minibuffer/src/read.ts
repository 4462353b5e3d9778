import { UserError } from "@keybook/commands";
import { lineEditor } from "./editing.js";
import { type Behaviour, openPrompt, type Prompt } from "./prompt.js";
import { recallCommands } from "./recall.js";
import type { Minibuffer, PromptOptions } from "./types.js";

/** Editing, history and exiting: what every prompt with text has. */
export function plainBehaviour(prompt: Prompt, future = (): readonly string[] => prompt.defaults): Behaviour {
  const { commands, onEdit } = lineEditor(prompt);
  function askPattern(label: string): Promise<RegExp> {
    // After a slip of the finger, the rest of the password would be shown and remembered as a pattern.
    if (prompt.hidden) throw new UserError("Passwords have no history");
    return readRegexp(prompt.minibuffer, label, { history: "history-search", recursive: true });
  }
  return {
    onEdit,
    commands: {
      ...commands,
      ...recallCommands(prompt, prompt.hidden ? () => [] : future, askPattern),
      "exit-minibuffer": () => prompt.exit(prompt.text),
    },
  };
}

/**
 * Reads text and gives what `parse` makes of it. If `parse` throws a `UserError`, its message is shown and the
 * prompt stays open. Like every reader, it rejects with `Quit` if the user cancels.
 */
export function readValue<Value>(
  minibuffer: Minibuffer,
  prompt: string,
  parse: (text: string) => Value,
  options: PromptOptions = {},
): Promise<Value> {
  return openPrompt(minibuffer, prompt, options, {
    maps: [minibuffer.maps.plain],
    parse,
    behaviour: plainBehaviour,
  });
}

/** Reads a line of text. */
export const readString = (
  minibuffer: Minibuffer,
  prompt: string,
  options?: PromptOptions,
): Promise<string> => readValue(minibuffer, prompt, String, options);

function parseNumber(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!Number.isFinite(value)) throw new UserError("Please type a number");
  return value;
}

/** Reads until the text is a finite number. */
export function readNumber(
  minibuffer: Minibuffer,
  prompt: string,
  options: Omit<PromptOptions, "defaults"> & { readonly defaults?: number | readonly number[] } = {},
): Promise<number> {
  const defaults = [options.defaults ?? []].flat().map(String);
  return readValue(minibuffer, prompt, parseNumber, { history: "number", ...options, defaults });
}

/** The options of `readRegexp`. */
export interface RegexpOptions extends PromptOptions {
  /** Default: `i`, unless the text has a capital letter. */
  readonly flags?: string;
  /** More for `M-n` to offer, such as the word under the cursor. They are quoted, to match as they stand. */
  readonly suggestions?: readonly string[];
}

/** Reads a JavaScript regular expression. With no `defaults`, the default is the last one that was read. */
export function readRegexp(
  minibuffer: Minibuffer,
  prompt: string,
  options: RegexpOptions = {},
): Promise<RegExp> {
  const { history: named = "regexp", flags, suggestions = [] } = options;
  const history = typeof named === "string" ? minibuffer.history(named) : named;
  const defaults = options.defaults ?? (history ? history.items[0] : undefined);
  const quoted = suggestions.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return openPrompt(
    minibuffer,
    prompt,
    { ...options, history, defaults },
    {
      maps: [minibuffer.maps.plain],
      behaviour: (opened) => plainBehaviour(opened, () => [...new Set([...opened.defaults, ...quoted])]),
      parse(text) {
        try {
          return new RegExp(text, flags ?? (/\p{Lu}/u.test(text.replace(/\\./g, "")) ? "" : "i"));
        } catch (error) {
          throw new UserError((error as Error).message);
        }
      },
    },
  );
}

/** The options of `readPassword`. */
export interface PasswordOptions extends Pick<PromptOptions, "defaults" | "signal"> {
  /** A second prompt, at which the same must be typed again. Default: none. */
  readonly confirm?: string;
}

/** Reads hidden text, which gets into no history, recent keys, kill or macro. A macro waits for it to be typed. */
export async function readPassword(
  minibuffer: Minibuffer,
  prompt: string,
  { defaults, signal, confirm }: PasswordOptions = {},
): Promise<string> {
  const ask = (label: string): Promise<string> =>
    openPrompt(
      minibuffer,
      label,
      { defaults, signal, history: false, recursive: true },
      { maps: [minibuffer.maps.plain], hidden: true, parse: String, behaviour: plainBehaviour },
    );
  for (let attempt = 0; ; attempt++) {
    const first = ask(prompt);
    if (attempt > 0) minibuffer.loop.reportError(new UserError("They differ: please start again"));
    const password = await first;
    if (confirm === undefined || password === (await ask(confirm))) return password;
  }
}
