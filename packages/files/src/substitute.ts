import type { NameHost } from "./file-system.js";
import { expandHome, sameName, withSlashes } from "./names.js";

/** A variable's value. On Windows the case of its name does not matter. */
export function variable({ environment, platform }: NameHost, name: string): string | undefined {
  const key = Object.keys(environment).find((candidate) => sameName(candidate, name, platform));
  return key === undefined ? undefined : environment[key];
}

function startsAfresh(name: string, start: number, host: NameHost): boolean {
  const isWindows = host.platform === "windows";
  // On Windows a name that begins with two slashes is on a server.
  if (name[start] === "/") return !(isWindows && start === 1);
  const rest = name.slice(start);
  return (
    /^~(?:\/|$)/.test(rest) || expandHome(rest, host) !== undefined || (isWindows && /^[a-z]:/i.test(rest))
  );
}

/** Whether there is a file of this name. */
type Exists = (name: string) => boolean;

/** Drops whatever comes before an absolute name that was typed after a slash. */
function restart(text: string, host: NameHost, exists: Exists): string {
  const name = withSlashes(text, host.platform);
  for (let start = name.length - 1; start > 0; start--) {
    if (name[start - 1] !== "/" || !startsAfresh(name, start, host)) continue;
    // `./~` is the one way to name a file that is really called `~`.
    const [tilde] = /^~[^/]*/.exec(name.slice(start)) ?? [];
    const before = name.slice(0, start);
    const isLiteral = tilde && /(^|\/)\.\/$/.test(before) && exists(restart(before, host, exists) + tilde);
    if (!isLiteral) return name.slice(start);
  }
  return name;
}

export function substituteName(name: string, host: NameHost, exists: Exists): string {
  const substituted = restart(name, host, exists).replace(
    /\$(?:\$|\{([^{}]+)\}|([\p{L}\p{N}_]+))/gu,
    (written, braced: string | undefined, bare: string | undefined) =>
      written === "$$" ? "$" : (variable(host, braced ?? bare ?? "") ?? written),
  );
  return restart(substituted, host, exists);
}
