import type { Diagnostic } from "@keybook/texinfo";
import type { Nodes } from "mdast";

/** A diagnostic at a node. `file` is for a node whose position names none. */
export function diagnosticAt(
  node: Nodes | undefined,
  file: string,
  severity: Diagnostic["severity"],
  rule: string,
  message: string,
): Diagnostic {
  const { line = 1, column = 1 } = node?.position?.start ?? {};
  return { file: node?.position?.file ?? file, line, column, severity, rule, message };
}

/** How many letters two words have that are not in the start and end that they share. */
function difference(first: string, second: string): number {
  const shortest = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < shortest && first[head] === second[head]) head++;
  while (head + tail < shortest && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  return Math.max(first.length, second.length) - head - tail;
}

/** The end of a message that offers the likeliest of `names` for `name`, or nothing. */
export function didYouMean(name: string, names: Iterable<string>): string {
  let limit = Math.min(2, Math.floor(name.length / 2));
  let best: string | undefined;
  for (const each of names) {
    const cost = difference(name.toLowerCase(), each.toLowerCase());
    if (cost <= limit) [best, limit] = [each, cost - 1];
  }
  return best === undefined ? "" : `; did you mean "${best}"?`;
}
