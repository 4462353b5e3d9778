import type { NameHost, Platform } from "./file-system.js";

/** The parts of a file name, found from its text alone. */
export interface FileNameParts {
  /** Up to and including the last separator, if there is one. */
  readonly directory: string | undefined;
  readonly nondirectory: string;
  /** Without its dot, and ignoring a backup mark (`~`, `.~1~`). A leading dot starts no extension. */
  readonly extension: string | undefined;
  /** The whole name without the extension and its dot. */
  readonly sansExtension: string;
}

export function withSlashes(name: string, platform: Platform): string {
  return platform === "windows" ? name.replaceAll("\\", "/") : name;
}

export function asDirectory(name: string): string {
  return name.endsWith("/") ? name : `${name}/`;
}

/** The beginning that `..` cannot leave: `/`, `C:/` or `//server/share/`. Empty for a relative name. */
export function rootOf(name: string, platform: Platform): string {
  const root = platform === "windows" ? /^(?:[a-z]:\/?|\/\/[^/]+\/[^/]+\/?|\/)/i : /^\/(?:\/(?!\/))?/;
  return root.exec(name)?.[0] ?? "";
}

export function componentsOf(name: string, platform: Platform): string[] {
  const components = name.slice(rootOf(name, platform).length).split("/");
  return components.filter((component) => component !== "" && component !== ".");
}

/** The name with a leading `~` or `~user` replaced, or `undefined` if it names no known home. */
export function expandHome(name: string, host: NameHost): string | undefined {
  const [tilde, user] = /^~([^/]*)/.exec(name) ?? [];
  const home = tilde === undefined ? undefined : host.home(user || undefined);
  if (tilde === undefined || home === undefined) return undefined;
  const directory = withSlashes(home, host.platform);
  return name === tilde ? directory : asDirectory(directory) + name.slice(tilde.length + 1);
}

/** Puts a name under the absolute `directory` unless it has a root of its own. `..` is left alone. */
export function joinName(name: string, directory: string, platform: Platform): string {
  const root = rootOf(name, platform);
  if (root === "")
    return name === "" ? directory.replace(/(?<=[^/:])\/$/, "") : asDirectory(directory) + name;
  if (platform === "posix") return name;
  const currentRoot = asDirectory(rootOf(directory, platform));
  if (root === "/") return currentRoot + name.slice(1);
  if (!root.endsWith(":")) return name;
  // `C:notes` is relative, on that drive.
  const sameDrive = currentRoot.toLowerCase() === `${root.toLowerCase()}/`;
  return joinName(name.slice(root.length), sameDrive ? directory : `${root}/`, platform);
}

export function absoluteName(name: string, directory: string, host: NameHost): string {
  const slashed = withSlashes(name, host.platform);
  return joinName(expandHome(slashed, host) ?? slashed, directory, host.platform);
}

/** Removes `.`, `..` and repeated slashes from an absolute name, keeping a final slash. */
export function normalizeName(name: string, platform: Platform): string {
  const kept: string[] = [];
  for (const component of componentsOf(name, platform)) {
    if (component === "..") kept.pop();
    else kept.push(component);
  }
  const slash = kept.length > 0 && name.endsWith("/") ? "/" : "";
  return asDirectory(rootOf(name, platform)) + kept.join("/") + slash;
}

export function splitName(name: string, platform: Platform): FileNameParts {
  const drive = platform === "windows" && /^[a-z]:/i.test(name) ? 2 : 0;
  const start = Math.max(drive, withSlashes(name, platform).lastIndexOf("/") + 1);
  const nondirectory = name.slice(start);
  const current = nondirectory.replace(/\.~[\w.-]+~$|~$/, "");
  const dot = current.lastIndexOf(".");
  return {
    directory: start > 0 ? name.slice(0, start) : undefined,
    nondirectory,
    extension: dot > 0 ? current.slice(dot + 1) : undefined,
    sansExtension: dot > 0 ? name.slice(0, start + dot) : name,
  };
}

export function sameName(first: string, second: string | undefined, platform: Platform): boolean {
  return platform === "windows" ? first.toLowerCase() === second?.toLowerCase() : first === second;
}

/** The way from `directory` to `name`, both expanded. A name under another root stays absolute. */
export function relativeName(name: string, directory: string, platform: Platform): string {
  if (!sameName(rootOf(name, platform), rootOf(directory, platform), platform)) return name;
  const to = componentsOf(name, platform);
  const from = componentsOf(directory, platform);
  const different = from.findIndex((component, index) => !sameName(component, to[index], platform));
  const shared = different < 0 ? from.length : different;
  const way = [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
  // A file called `~` must not be read back as the home directory.
  return (way.startsWith("~") ? "./" : "") + way + (name.endsWith("/") ? "/" : "");
}

/** The name with `~` in place of the home directory. */
export function abbreviateName(name: string, host: NameHost): string {
  const slashed = withSlashes(name, host.platform);
  const home = expandHome("~/", host);
  if (home === undefined || home === rootOf(home, host.platform)) return slashed;
  const isInside = sameName(home, asDirectory(slashed).slice(0, home.length), host.platform);
  return isInside ? `~${slashed.slice(home.length - 1)}` : slashed;
}
