import { didYouMean } from "../args/suggest.js";
import { UsageError } from "../errors.js";
import { FLAGS, type MakeinfoFlag } from "./flags.js";
import { defaultRequest, type Request } from "./request.js";

/** The flag with this spelling, or the only long one that starts so. */
function findFlag(written: string): [flag: MakeinfoFlag, name: string] {
  const exact = FLAGS.find(({ names }) => names.includes(written));
  if (exact) return [exact, written];
  const matches = FLAGS.flatMap((flag): [MakeinfoFlag, string][] => {
    const name = written.startsWith("--") ? flag.names.find((each) => each.startsWith(written)) : undefined;
    return name ? [[flag, name]] : [];
  });
  const [first] = matches;
  if (first && matches.length === 1) return first;
  if (first) throw new UsageError(`${written} may mean ${matches.map(([, name]) => name).join(" or ")}`);
  throw new UsageError(
    `Unknown flag ${written}${didYouMean(
      written,
      FLAGS.flatMap(({ names }) => names),
    )}`,
  );
}

/** Reads a command line as makeinfo does: flags may follow the input, long ones be cut short, and short ones joined. */
export function parseRequest(words: readonly string[]): Request {
  const request = defaultRequest();
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, written, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? /^(-[^-])(.+)?$/s.exec(word) ?? [];
    if (!written) {
      request.inputs.push(...(word === "--" ? rest.splice(0) : [word]));
      continue;
    }
    const [flag, name] = findFlag(written);
    const value = flag.takesValue ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${name} needs a value`);
    if (!flag.takesValue && attached !== undefined) {
      if (written.startsWith("--")) throw new UsageError(`${name} takes no value`);
      rest.unshift(`-${attached}`);
    }
    flag.apply(request, value, name);
  }
  if (request.format === "info" && !request.headers) request.format = "plaintext";
  return request;
}
