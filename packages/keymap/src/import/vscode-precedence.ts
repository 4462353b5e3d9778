import type { Keys, Platform } from "@keybook/core";
import { isRemoval, type Rule } from "./vscode-rules.js";
import { implies, termsOn } from "./vscode-when.js";

export interface PrecedenceOptions {
  /** Whether the rules are an extension's. A removal is aimed at those, and never at a user's own. */
  readonly areDefaults: boolean;
  /** By command, the terms of its `enablement`, which VS Code adds to the `when` of an extension's rule. */
  readonly enablement: ReadonlyMap<string, readonly string[]>;
}

const startsWith = (keys: Keys, prefix: Keys): boolean => prefix.every((key, index) => key === keys[index]);

function groupBy(rules: readonly Rule[], nameOf: (rule: Rule) => string): Map<string, Rule[]> {
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) {
    if (!groups.get(nameOf(rule))?.push(rule)) groups.set(nameOf(rule), [rule]);
  }
  return groups;
}

/** The rules that never run on a platform: those that are removed, and those that a later one always covers. */
function deadOn(platform: Platform, all: readonly Rule[], options: PrecedenceOptions): Set<Rule> {
  const keysOf = (rule: Rule): Keys => rule.keys.get(platform) ?? [];
  const rules = all.filter((rule) => rule.keys.has(platform));
  const open = new Map(
    rules.map((rule) => [
      rule,
      termsOn([...rule.terms, ...(options.enablement.get(rule.command) ?? [])], platform),
    ]),
  );
  const terms = (rule: Rule): string[] => open.get(rule) ?? [];
  const removals = groupBy(options.areDefaults ? rules.filter(isRemoval) : [], ({ command }) => command);
  const isRemoved = (rule: Rule): boolean =>
    (removals.get(`-${rule.command}`) ?? []).some(
      (removal) => startsWith(keysOf(rule), keysOf(removal)) && implies(terms(rule), terms(removal)),
    );
  const dead = new Set(rules.filter(isRemoved));
  const left = rules.filter((rule) => !isRemoval(rule) && !dead.has(rule));
  for (const rivals of groupBy(left, (rule) => String(keysOf(rule))).values()) {
    for (const [index, rule] of rivals.entries()) {
      // Under the very same clause both go into one map, where `findConflicts` reports them.
      const covers = (later: Rule): boolean => later.when !== rule.when && implies(terms(rule), terms(later));
      if (rivals.slice(index + 1).some(covers)) dead.add(rule);
    }
  }
  return dead;
}

/** The rules, each without the platforms on which it never runs. */
export function applyPrecedence(rules: readonly Rule[], options: PrecedenceOptions): Rule[] {
  const platforms = new Set(rules.flatMap(({ keys }) => [...keys.keys()]));
  const dead = new Map([...platforms].map((platform) => [platform, deadOn(platform, rules, options)]));
  return rules.map((rule) => ({
    ...rule,
    keys: new Map([...rule.keys].filter(([platform]) => !dead.get(platform)?.has(rule))),
  }));
}
