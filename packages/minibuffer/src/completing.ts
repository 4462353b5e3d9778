import { type CompletionOptions, flexStyle } from "@keybook/completion";
import type { Keys } from "@keybook/core";
import type { Keymap } from "@keybook/keymap";
import { completer } from "./completer.js";
import { openPrompt } from "./prompt.js";
import type { CandidateSource } from "./source.js";
import type { CompletionDefaults, Minibuffer, PromptOptions } from "./types.js";

/** The options of a prompt that completes. */
export interface CompletingOptions<Value = unknown>
  extends PromptOptions,
    CompletionDefaults,
    Pick<CompletionOptions<Value>, "predicate" | "regexps" | "properties"> {
  /**
   * `true` takes only a candidate, or empty text. `confirm` takes other text at a second `RET`, and
   * `confirm-after-completion` asks for that only straight after `TAB`. Default: `false`.
   */
  readonly requireMatch?: boolean | "confirm" | "confirm-after-completion" | undefined;
  /** The keys to show beside a candidate. */
  readonly keys?: (candidate: string) => Keys | undefined;
  /** With `false`, all that the source gives is listed in its order, as for a search service. Default: `true`. */
  readonly filter?: boolean;
  /** How many milliseconds the text must rest before a source function is asked again. Default: 0. */
  readonly debounce?: number;
  /** What `M-n` offers after the defaults. Default: all the candidates. */
  readonly future?: () => readonly string[];
}

/** A prompt's settings over the minibuffer's. */
function settingsOf<Value>(
  { options: general }: Minibuffer,
  options: CompletingOptions<Value>,
): CompletingOptions<Value> {
  const live = options.live ?? general.live;
  return {
    ...options,
    live,
    styles: options.styles ?? general.styles ?? (live ? [flexStyle] : undefined),
    ignoreCase: options.ignoreCase ?? general.ignoreCase ?? live,
    categories: { ...general.categories, ...options.categories },
    cycleThreshold: options.cycleThreshold ?? general.cycleThreshold,
    limit: options.limit ?? general.limit,
    autoHelp: options.autoHelp ?? general.autoHelp,
  };
}

/** `completingRead`, for readers that check or convert the answer, or have a map of their own. */
export function readCompleting<Value, Result>(
  minibuffer: Minibuffer,
  prompt: string,
  source: CandidateSource<Value>,
  options: CompletingOptions<Value>,
  parse: (text: string) => Result,
  extraMap?: Keymap,
): Promise<Result> {
  const settings = settingsOf(minibuffer, options);
  const { live, mustMatch, completion } = minibuffer.maps;
  const maps = [
    settings.live ? live : [],
    extraMap ?? [],
    settings.requireMatch ? mustMatch : completion,
  ].flat();
  return openPrompt(minibuffer, prompt, options, {
    maps,
    parse,
    behaviour: (opened) => completer(opened, source, settings),
  });
}

/** Reads text with completion. Empty text gives the first default, or else the empty string. */
export function completingRead<Value>(
  minibuffer: Minibuffer,
  prompt: string,
  source: CandidateSource<Value>,
  options: CompletingOptions<Value> = {},
): Promise<string> {
  return readCompleting(minibuffer, prompt, source, options, String);
}
