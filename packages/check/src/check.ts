import { keymap } from "@keybook/keymap";
import { faultOfMarkup, isKeymapMarkup } from "@keybook/markup/internal";
import type { Diagnostic, Kbd, Key, Manual } from "@keybook/texinfo";
import type { Nodes, Root } from "mdast";
import { unknownNames } from "./lint/key-names.js";
import { mixedSpellings } from "./lint/spellings.js";
import { unmentionedCommands } from "./lint/unmentioned.js";
import { readPages } from "./mentions/pages.js";
import type { Page } from "./mentions/types.js";
import { findingOf } from "./report/finding.js";
import { fixesOf } from "./report/fixes.js";
import { writtenKeys } from "./report/message.js";
import { fileOf, placeOf } from "./report/place.js";
import type { Finding } from "./report/types.js";
import { shorten } from "./shorten.js";
import { createSilencer } from "./silencer.js";
import type { CheckOptions, CheckResult, ListedKey } from "./types.js";
import { Judge, type Judged } from "./verdict/judge.js";
import type { Verdict } from "./verdict/types.js";

// The check takes four steps, each a folder. `mentions` finds the places that name keys, and knows no keymap.
// `evidence` gathers what their surroundings say, `verdict` holds that against the keymaps, and `report` words the
// findings and their fixes. `documents` parses files for the first, and `typing` reads keys for the other three.

/** A parsed document, and the file of those of its nodes that name none. */
export interface Subject {
  tree: Manual | Root;
  file: string;
}

function addDescendants(node: Nodes, found: Set<Nodes>): void {
  for (const child of "children" in node ? node.children : []) {
    if (child.type !== "text") addDescendants(child, found.add(child));
  }
}

/** Collects what the check finds in one document after another. */
class Checker {
  private readonly options: CheckOptions;
  private readonly skips: boolean;
  private readonly judge: Judge;
  private readonly silenced: ReturnType<typeof createSilencer>;
  private readonly claims = { found: 0, checked: 0 };
  private readonly keys = { seen: 0, checked: 0 };
  private readonly list: ListedKey[] = [];
  private findings: Finding[] = [];
  /** The last report on each group of keys that are given for one command. */
  private readonly reported = new Map<unknown, Diagnostic>();
  /** The key markup of each file, and the commands that claims name, for the rules that are off by default. */
  private readonly markup: (Kbd | Key)[] = [];
  private readonly claimed: string[] = [];

  /** With `skips`, pages with nothing to report are not counted. */
  constructor(options: CheckOptions, skips = false) {
    this.options = options;
    this.skips = skips;
    this.judge = new Judge(
      options.keymap ?? keymap({}),
      options.keymap && options.previous,
      options.descriptions ?? true,
    );
    this.silenced = createSilencer(options, this.judge.bindings);
  }

  add({ tree, file }: Subject): void {
    const { keymap, previous, descriptions, unknownKeys, spellings } = this.options;
    // A key inside key markup is no mention of its own.
    const inner = new Set<Nodes>();
    const inspect = (node: Nodes): void => {
      if ((unknownKeys || spellings) && (node.type === "kbd" || node.type === "key")) {
        if (node.position && !inner.has(node))
          this.markup.push({ ...node, position: { file, ...node.position } });
        addDescendants(node, inner);
      } else if (keymap && isKeymapMarkup(node)) {
        const diagnostic = faultOfMarkup(node, this.judge.bindings.catalogue, file);
        if (diagnostic) this.findings.push({ diagnostic });
      }
    };
    const onPage = (page: Page): void => {
      if (this.skips && this.judge.isBlameless(page)) return;
      for (const judged of this.judge.judge(page)) this.record(judged, file);
    };
    readPages(tree, { inspect, onPage, needsNames: descriptions === false && !previous });
  }

  private record({ evidence, verdict: reached }: Judged, usualFile: string): void {
    const { claim } = evidence;
    const { keymap, list, readSource } = this.options;
    if (reached.type === "none") return;
    const file = fileOf(claim.mentions[0], usualFile);
    const source = readSource?.(file);
    const place = placeOf(claim.mentions, file, source);
    const reason = keymap ? this.silenced(evidence, place) : "there is no keymap";
    const verdict: Verdict = reason ? { type: "unchecked", reason } : reached;
    const isChecked = verdict.type !== "unchecked";
    this.keys.seen++;
    if (isChecked) this.keys.checked++;
    if (isChecked) this.claims.checked++;
    if (isChecked || (claim.stated.length > 0 && !(keymap && reason))) this.claims.found++;
    if (verdict.type !== "unchecked" && verdict.command) this.claimed.push(verdict.command);

    const finding =
      verdict.type === "wrong" && findingOf(verdict, evidence, place, this.judge.bindings, source);
    if (list) {
      const { shape, allowance } =
        verdict.type === "unchecked" ? { shape: undefined, allowance: undefined } : verdict;
      const said = finding
        ? finding.diagnostic.message
        : verdict.type === "unchecked"
          ? verdict.reason
          : `it runs ${shorten(verdict.command ?? "")}`;
      this.list.push({
        ...place,
        text: claim.text,
        verdict: verdict.type,
        reason: said,
        ...(shape && { shape }),
        ...(allowance && { allowance }),
      });
    }
    if (!finding || verdict.type !== "wrong") return;
    // One report is enough for "A or B (command)", when it stands on one line.
    const group = (verdict.rule === "wrong-key" && claim.stated[0]?.beside) || claim;
    const last = this.reported.get(group);
    if (last?.line === place.line) last.message += `; ${writtenKeys(verdict.reading)} does not run it either`;
    else {
      this.reported.set(group, finding.diagnostic);
      this.findings.push(finding);
    }
  }

  finish(subjects: readonly Subject[]): CheckResult {
    const { keymap, unknownKeys, spellings, unmentioned, list } = this.options;
    const catalogue = keymap && this.judge.bindings.catalogue;
    const files = subjects.flatMap(({ tree, file }) => ("files" in tree ? tree.files : file));
    const [file = ""] = files;
    const trees = subjects.map(({ tree }) => tree);
    const all = this.findings.concat(
      unknownKeys ? unknownNames(this.markup, file, catalogue) : [],
      spellings ? mixedSpellings(this.markup, file) : [],
      unmentioned && catalogue ? unmentionedCommands(trees, catalogue, this.claimed, file) : [],
    );
    const ranks = new Map(files.map((each, index) => [each, index]));
    const byPlace = (a: ListedKey | Diagnostic, b: ListedKey | Diagnostic): number =>
      (ranks.get(a.file) ?? -1) - (ranks.get(b.file) ?? -1) || a.line - b.line || a.column - b.column;
    // A file may be included twice.
    const distinct = new Map(all.map((finding) => [JSON.stringify(finding.diagnostic), finding]));
    const findings = [...distinct.values()].sort((a, b) => byPlace(a.diagnostic, b.diagnostic));
    const { claims, keys } = this;
    const diagnostics = findings.map(({ diagnostic }) => diagnostic);
    return {
      claims,
      keys,
      diagnostics,
      fixes: fixesOf(findings),
      ...(list && { list: this.list.sort(byPlace) }),
    };
  }
}

export function checkSubjects(subjects: readonly Subject[], options: CheckOptions): CheckResult {
  const checker = new Checker(options);
  for (const subject of subjects) checker.add(subject);
  return checker.finish(subjects);
}

const subjectOf = (tree: Manual | Root): Subject => ({
  tree,
  file: ("files" in tree && tree.files[0]) || "",
});

/** The diagnostics of `checkKeys` without descriptions. It counts nothing, and so is faster. */
export function faultsOfKeys(
  manual: Manual,
  options: Omit<CheckOptions, "descriptions" | "previous" | "list">,
): Diagnostic[] {
  const checker = new Checker({ ...options, descriptions: false }, !options.unmentioned);
  checker.add(subjectOf(manual));
  return checker.finish([subjectOf(manual)]).diagnostics;
}

/**
 * Finds the keys that a parsed manual or an mdast tree names, and reports those that the keymaps contradict. It also
 * reports `@keyfor`, `@keytable` and `@keymap` that name something unknown. The manual is not changed.
 */
export function checkKeys(manual: Manual | Root, options: CheckOptions = {}): CheckResult {
  return checkSubjects([subjectOf(manual)], options);
}
