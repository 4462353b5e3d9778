import type { Platform } from "@keybook/core";

const WORDS: readonly [RegExp, readonly Platform[]][] = [
  [/\b(mac( ?os( ?x)?)?|os ?x|apple|darwin)\b/i, ["mac"]],
  [/\bwin(dows)?\b/i, ["windows"]],
  [/\b(linux|unix|bsd)\b/i, ["linux"]],
  [/\bpc\b/i, ["windows", "linux"]],
];

// V8 writes out a repetition of up to three, and then takes ten milliseconds to compile each of these patterns.
const ONE = "(?:mac(?: ?os(?: ?x)?)?|os ?x|win(?:dows)?|(?:gnu/)?linux|unix|pc)\\b";
/** The source of a pattern for `Mac`, `Windows/Linux` or `Linux and macOS`, to be used without regard to case. */
export const PLATFORM_LIST: string = `\\b${ONE}(?:(?: ?[/,&|+] ?|,? (?:and|or) )${ONE}){0,4}`;

/** The platforms that a heading or a remark is about. One that names all of them, or an exception, is about none. */
export function platformsIn(text: string): readonly Platform[] | undefined {
  if (/\b(not|non|except|other\w*|but)\b/i.test(text)) return undefined;
  const named = new Set(WORDS.flatMap(([pattern, platforms]) => (pattern.test(text) ? platforms : [])));
  return named.size > 0 && named.size < 3 ? [...named] : undefined;
}

const HEADING = new RegExp(
  `^(?:(?:on|for|default|key\\w*|shortcuts?|bindings?|hotkeys?)\\W+){0,4}${PLATFORM_LIST}(?:\\W+(?:default|key\\w*|shortcuts?|bindings?|hotkeys?|users?|only)){0,4}\\W*$`,
  "i",
);

/** Like `platformsIn`, for a heading, where "Splitting windows" is about no platform. */
export const platformsOfHeading = (text: string): readonly Platform[] | undefined =>
  HEADING.test(text.trim()) ? platformsIn(text) : undefined;
