import type { Position } from "unist";
import { MAX_DIAGNOSTICS, SUGGESTION_ALLOWANCE } from "./limits.js";
import type { Diagnostic } from "./manual.js";

const MAX_MESSAGE_LENGTH = 400;
const MAX_SUGGESTED_LENGTH = 100;

/** Collects diagnostics, each once. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  private readonly counts = { error: 0, warning: 0 };
  private allowance = SUGGESTION_ALLOWANCE;

  error(position: Position | undefined, rule: string, message: string): void {
    this.add("error", position, rule, message);
  }

  warn(position: Position | undefined, rule: string, message: string): void {
    this.add("warning", position, rule, message);
  }

  add(severity: Diagnostic["severity"], position: Position | undefined, rule: string, text: string): void {
    if (this.counts[severity] > MAX_DIAGNOSTICS) return;
    const file = position?.file ?? "";
    const { line, column } = position?.start ?? { line: 1, column: 1 };
    const message = printable(text);
    const key = `${file}:${line}:${column}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const diagnostic = { file, line, column, severity, rule, message };
    if (++this.counts[severity] > MAX_DIAGNOSTICS) {
      diagnostic.rule = "limit";
      diagnostic.message = `More than ${MAX_DIAGNOSTICS} ${severity}s; the rest are not reported`;
    }
    this.diagnostics.push(diagnostic);
  }

  /** The end of a message that offers the candidate nearest to `name`, or `""` when none is near. */
  suggest(name: string, candidates: () => Iterable<string>, quote: (name: string) => string): string {
    if (this.allowance < 0 || name.length > MAX_SUGGESTED_LENGTH) return "";
    let best: string | undefined;
    let limit = Math.min(4, Math.ceil(name.length / 4));
    for (const candidate of candidates()) {
      const comparable = Math.abs(candidate.length - name.length) <= limit;
      this.allowance -= comparable ? (name.length + 4) * (candidate.length + 4) : 4;
      if (this.allowance < 0) return "";
      if (!comparable) continue;
      const distance = editDistance(name.toLowerCase(), candidate.toLowerCase(), limit);
      if (distance > limit) continue;
      best = candidate;
      limit = distance - 1;
    }
    return best === undefined ? "" : `; did you mean ${quote(best)}?`;
  }
}

/** Messages quote the source, and are written to terminals. */
function printable(message: string): string {
  const short = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  return short.replace(/\s/g, " ").replace(/\p{Cc}/gu, "\uFFFD");
}

/** Insertions, deletions, replacements and swaps between two names; any larger number when above `limit`. */
function editDistance(from: string, to: string, limit: number): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? limit) + 1 : limit + 1,
      );
    }
    if (Math.min(...current) > limit) return limit + 1;
    [older, previous] = [previous, current];
  }
  return previous[to.length] ?? 0;
}
