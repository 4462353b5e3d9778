import type { Platform } from "@keybook/core";
import { PLATFORMS } from "../file/platforms.js";

/** The context key that is true on each platform. */
export const PLATFORM_KEYS: Readonly<Record<Platform, string>> = {
  mac: "isMac",
  windows: "isWindows",
  linux: "isLinux",
};

/** Splits at an operator that is outside parentheses, quotes and regular expressions. */
function split(when: string, operator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of when.matchAll(/'[^']*'|=~\s*\/(?:\\.|[^/\\])*\/|&&|\|\||\S/g)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    parts.push(...(token === operator && depth === 0 ? [""] : [`${parts.pop()}${token}`]));
  }
  return parts;
}

/** The conditions that must all hold for a `when` clause to, without spaces. One with `||` is a single term. */
export function termsOf(when: string): string[] {
  if (split(when, "||").length > 1) return [split(when, "||").join("||")];
  return split(when, "&&").flatMap((term) => {
    const inner = /^\(([^()]*)\)$/.exec(term)?.[1];
    return inner ? termsOf(inner) : term && term !== "true" ? [term] : [];
  });
}

const choicesOf = (term: string): string[] => (term.includes("||") ? split(term, "||") : [term]);

/** Whether the clause with the terms `wider` holds whenever the one with `terms` does. */
export const implies = (terms: readonly string[], wider: readonly string[]): boolean =>
  wider.every((term) => terms.includes(term) || choicesOf(term).some((choice) => terms.includes(choice)));

/** What a term comes to on a platform, if nothing else bears on it. */
function valueOn(term: string, platform: Platform): boolean | undefined {
  if (term === "false") return false;
  if (!/is(Mac|Windows|Linux)/.test(term)) return undefined;
  const values = choicesOf(term).map((choice) => {
    const [, not, name] = /^(!?)(isMac|isWindows|isLinux)(?:Native)?$/.exec(choice) ?? [];
    return name === undefined ? undefined : (name === PLATFORM_KEYS[platform]) !== (not === "!");
  });
  return values.includes(true) || (values.includes(undefined) ? undefined : false);
}

/** The platforms on which a clause can hold. */
export const platformsOf = (terms: readonly string[]): Platform[] =>
  PLATFORMS.filter((platform) => terms.every((term) => valueOn(term, platform) !== false));

/** The terms that a platform leaves open. */
export const termsOn = (terms: readonly string[], platform: Platform): string[] =>
  terms.filter((term) => valueOn(term, platform) !== true);

/** A clause that also asks for a platform. */
export const onPlatform = (when: string, platform: Platform): string =>
  PLATFORM_KEYS[platform] + (when && ` && ${when.includes("||") ? `(${when})` : when}`);
