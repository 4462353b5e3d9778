import { Catalogue, faultOfMarkup, isKeymapMarkup } from "@keybook/markup/internal";
import type { Diagnostic, Kbd, Key, Manual } from "@keybook/texinfo";
import type { Nodes, Root } from "mdast";
import { findClaims } from "./claims.js";
import { createJudge } from "./judge.js";
import { unknownNames } from "./key-names.js";
import { mixedSpellings } from "./spellings.js";
import { textOfMention } from "./typed.js";
import type { Finding, Fix, KeymapSource } from "./types.js";
import { unmentionedCommands } from "./unmentioned.js";
import { wrongKey } from "./wrong-key.js";

export interface CheckOptions {
  /** The application's keymaps. Without them, claims are counted but not checked. */
  keymap?: KeymapSource | undefined;
  /** Reports names that are no key, as `unknown-key`. Default: `false`. */
  unknownKeys?: boolean | undefined;
  /** Reports keys that the manual spells in more than one way, as `mixed-spelling`. Default: `false`. */
  spellings?: boolean | undefined;
  /** Reports commands with a key that the manual never names, as `unmentioned-command`. Default: `false`. */
  unmentioned?: boolean | undefined;
}

export interface CheckResult {
  /** How many claims the manual makes, and for how many of them the keymaps have the answer. */
  claims: { found: number; checked: number };
  /** By file, line and column. The manual's own are not among them. */
  diagnostics: Diagnostic[];
  /** For the diagnostics that have one right answer. No two overlap. */
  fixes: Fix[];
}

function addDescendants(node: Nodes, found: Set<Nodes>): void {
  for (const child of "children" in node ? node.children : []) {
    if (child.type !== "text") addDescendants(child, found.add(child));
  }
}

/** In source order, and each once, though a file may be included twice. */
function inOrder(findings: readonly Finding[], files: readonly string[]): Finding[] {
  const ranks = new Map(files.map((file, index) => [file, index]));
  const rankOf = ({ file }: Diagnostic): number => ranks.get(file) ?? -1;
  return [...new Map(findings.map((finding) => [JSON.stringify(finding.diagnostic), finding])).values()].sort(
    ({ diagnostic: a }, { diagnostic: b }) => rankOf(a) - rankOf(b) || a.line - b.line || a.column - b.column,
  );
}

/** Of fixes that overlap, that of a wrong key is kept. One key that two claims would mend differently is left. */
function fixesOf(findings: readonly Finding[]): Fix[] {
  const all = findings.flatMap(({ diagnostic, edit }) =>
    edit ? { file: diagnostic.file, ...edit, diagnostic } : [],
  );
  const isWrongKey = (fix: Fix): boolean => fix.diagnostic.rule === "wrong-key";
  const overlap = (a: Fix, b: Fix): boolean =>
    a.file === b.file && a.range[0] < b.range[1] && b.range[0] < a.range[1];
  return all.filter((fix, index) =>
    all
      .slice(Math.max(0, index - 8), index + 9)
      .every((other) => other === fix || !overlap(fix, other) || (isWrongKey(fix) && !isWrongKey(other))),
  );
}

/**
 * Finds the places where a manual says that a key runs a command, and reports as `wrong-key` those that the
 * keymaps contradict. It also reports `@keyfor`, `@keytable` and `@keymap` that name something unknown.
 * The manual is not changed.
 */
export function checkKeys(manual: Manual | Root, options: CheckOptions = {}): CheckResult {
  const catalogue = options.keymap && new Catalogue(options.keymap);
  const files = "files" in manual ? manual.files : [];
  const [file = ""] = files;
  const counts = { found: 0, checked: 0 };
  let findings: Finding[] = [];
  const markup: (Kbd | Key)[] = [];
  // A key inside key markup is no mention of its own.
  const inner = new Set<Nodes>();
  const inspect = (node: Nodes): void => {
    const { type } = node;
    if (type === "kbd" || type === "key") {
      if (node.position && !inner.has(node)) markup.push(node);
      addDescendants(node, inner);
    } else if (catalogue && isKeymapMarkup(node)) {
      const diagnostic = faultOfMarkup(node, catalogue, file);
      if (diagnostic) findings.push({ diagnostic });
    }
  };

  const claims = findClaims(manual, (text) => catalogue?.called(text), inspect);
  const judge = createJudge(catalogue);
  const reported = new Map<unknown, Diagnostic>();
  for (const [index, claim] of claims.entries()) {
    const verdict = judge(claim);
    if (verdict.type !== "none") counts.found++;
    if (verdict.type === "holds" || verdict.type === "wrong") counts.checked++;
    if (verdict.type !== "wrong") continue;
    // One report is enough for "A or B (command)", when it stands on one line.
    const finding = wrongKey(claims, index, verdict, file);
    const last = reported.get(claim.beside);
    if (last?.line === finding.diagnostic.line)
      last.message += `; ${textOfMention(claim.key)} does not run it either`;
    else {
      reported.set(claim.beside, finding.diagnostic);
      findings.push(finding);
    }
  }
  if (options.unknownKeys) findings = findings.concat(unknownNames(markup, file, catalogue));
  if (options.spellings) findings = findings.concat(mixedSpellings(markup, file));
  if (options.unmentioned && catalogue) {
    const claimed = claims.flatMap(({ commands }) => commands);
    findings = findings.concat(unmentionedCommands(manual, catalogue, claimed, file));
  }
  findings = inOrder(findings, files);
  return {
    claims: counts,
    diagnostics: findings.map(({ diagnostic }) => diagnostic),
    fixes: fixesOf(findings),
  };
}

/** The text of a file with its fixes made, given those of `checkKeys` for that file. No other character changes. */
export function applyFixes(source: string, fixes: readonly Pick<Fix, "range" | "text">[]): string {
  let result = "";
  let done = 0;
  for (const { range, text } of [...fixes].sort((first, second) => first.range[0] - second.range[0])) {
    const [start, end] = range;
    if (start < done || end < start || end > source.length) {
      throw new RangeError(
        `The fix from offset ${start} to ${end} overlaps another or lies outside the text`,
      );
    }
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}
