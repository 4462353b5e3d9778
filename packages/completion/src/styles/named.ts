import { flexStyle } from "./flex.js";
import { wordsStyle } from "./matcher.js";
import { initialsStyle, partialCompletionStyle } from "./partial.js";
import { basicStyle, emacs21Style, emacs22Style, substringStyle } from "./prefix.js";
import type { CompletionStyle } from "./style.js";

/**
 * Looks styles up by name, for settings that are stored as text. Those in `register` join the
 * built-in ones, and win over them. Throws a `RangeError` for an unknown name.
 */
export function stylesNamed(
  names: readonly string[],
  { register = [] }: { readonly register?: readonly CompletionStyle[] } = {},
): CompletionStyle[] {
  const known = [
    ...register,
    basicStyle,
    partialCompletionStyle,
    emacs22Style,
    emacs21Style,
    substringStyle,
    initialsStyle,
    flexStyle,
    wordsStyle,
  ];
  return names.map((name) => {
    const style = known.find((candidate) => candidate.name === name);
    if (style) return style;
    const choices = known.map((candidate) => candidate.name).join(", ");
    throw new RangeError(`Unknown completion style ${JSON.stringify(name)}; the styles are ${choices}`);
  });
}
