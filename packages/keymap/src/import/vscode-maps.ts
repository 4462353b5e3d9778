import { formatKeys, type Keys, type Platform, resolveMod } from "@keybook/core";
import { PLATFORMS } from "../file/platforms.js";
import type { KeymapFile } from "../file/types.js";
import { keymap, pathOf } from "../keymap.js";
import { define } from "../layer.js";
import { lookup } from "../lookup.js";
import type { Keymap } from "../types.js";
import { isRemoval, type Rule } from "./vscode-rules.js";
import { onPlatform, platformsOf, termsOf, termsOn } from "./vscode-when.js";

const GLOBAL = "global";

type Warn = (rule: Rule, reason: string) => void;

/** The rules of one map, each with the keys that it has there. */
interface Plan {
  platforms: readonly Platform[];
  readonly keys: Map<Rule, Keys>;
}

const isUsualOn = ({ usual, keys }: Rule, platform: Platform): boolean =>
  usual !== undefined && String(usual.map((key) => resolveMod(key, platform))) === String(keys.get(platform));

/**
 * Each `when` has a map with its rules' usual keys. A platform with more keys has a second map for those. One
 * on which a usual key does not hold has all its keys in that second map, and the first is not for it.
 */
function planMaps(rules: readonly Rule[], only: Platform | undefined): Map<string, Plan> {
  const plans = new Map<string, Plan>([["", { platforms: PLATFORMS, keys: new Map() }]]);
  function put(when: string, rule: Rule, keys: Keys | undefined): void {
    if (!keys?.length) return;
    if (!plans.has(when)) plans.set(when, { platforms: platformsOf(termsOf(when)), keys: new Map() });
    plans.get(when)?.keys.set(rule, keys);
  }
  const soleOf = (rule: Rule): Platform | undefined => {
    const [first, second] = platformsOf(rule.terms);
    return only ?? (second ? undefined : first);
  };
  const apart = new Map<string, Set<Platform>>();
  for (const rule of rules.filter((each) => each.usual && !soleOf(each))) {
    const differing = platformsOf(rule.terms).filter((platform) => !isUsualOn(rule, platform));
    apart.set(rule.when, new Set([...(apart.get(rule.when) ?? []), ...differing]));
  }
  for (const rule of rules) {
    const sole = soleOf(rule);
    put(rule.when, rule, sole ? rule.keys.get(sole) : rule.usual);
    for (const [platform, keys] of sole ? [] : rule.keys) {
      if (!rule.usual || apart.get(rule.when)?.has(platform))
        put(onPlatform(rule.when, platform), rule, keys);
    }
  }
  for (const [when, plan] of plans)
    plan.platforms = plan.platforms.filter((each) => !apart.get(when)?.has(each));
  return plans;
}

/** As in VS Code, a later rule wins. */
function buildMap(name: string, plan: Plan, warn: Warn): Keymap {
  const map = keymap({}, { name });
  const rules = [...plan.keys];
  for (const [rule, keys] of rules.filter(([each]) => !isRemoval(each))) {
    for (let length = 1; length < keys.length; length++) {
      const prefix = keys.slice(0, length);
      const found = lookup(map, prefix);
      if (found.type !== "command") continue;
      warn(rule, `This makes ${formatKeys(prefix, "pc")} a prefix, so it no longer runs ${found.command}`);
      map.remove(prefix);
    }
    const { command, args } = rule;
    define(
      map,
      pathOf(keys),
      { command: command || null, ...(args !== undefined && { args }) },
      keys.join(" "),
    );
  }
  // The default that a removal is aimed at is not in the file, but its key is known to be off.
  for (const [, keys] of rules.filter(([each]) => isRemoval(each))) {
    const isFree = keys.every((_, index) => lookup(map, keys.slice(0, index + 1)).type !== "command");
    if (isFree && lookup(map, keys).type !== "prefix") map.set(keys, null);
  }
  return map;
}

/** One map for each condition, named for it. With `only`, they have that platform's keys alone. */
export function buildKeymaps(
  rules: readonly Rule[],
  only: Platform | undefined,
  warn: Warn,
): Pick<KeymapFile, "active" | "keymaps" | "platforms"> {
  const keymaps = new Map<string, Keymap>();
  const platforms = new Map<string, readonly Platform[]>();
  const active: string[] = [];
  const live = rules.filter(({ keys }) => keys.size > 0);
  for (const [when, plan] of planMaps(live, only)) {
    const name = when === GLOBAL ? `(${when})` : when || GLOBAL;
    keymaps.set(name, buildMap(name, plan, warn));
    if (plan.platforms.length < PLATFORMS.length) platforms.set(name, plan.platforms);
    const terms = termsOf(when);
    if (platformsOf(terms).every((platform) => termsOn(terms, platform).length === 0)) active.unshift(name);
  }
  return { active, keymaps, ...(platforms.size > 0 && { platforms }) };
}
