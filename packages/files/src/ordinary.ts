import { hasCode } from "./error.js";
import type { FileSystem } from "./file-system.js";
import type { Files } from "./files.js";
import { resolveLinks } from "./links.js";
import {
  abbreviateName,
  absoluteName,
  asDirectory,
  normalizeName,
  relativeName,
  splitName,
} from "./names.js";
import type { FileOperations } from "./operations.js";
import { substituteName } from "./substitute.js";

function makeWithParents(files: Files, name: string, modes: number): void {
  if (files.stat(name)?.type === "directory") return;
  const parent = files.expand("..", name);
  if (asDirectory(parent) !== asDirectory(name)) makeWithParents(files, parent, modes);
  try {
    files.makeDirectory(name, { modes });
  } catch (error) {
    // Another program may have made it in the meantime.
    if (!hasCode(error, "EEXIST") || files.stat(name)?.type !== "directory") throw error;
  }
}

/**
 * The operations for names that no handler takes. One that is made of others calls them through
 * `files`, so that handlers still see those.
 */
export function ordinaryOperations(system: FileSystem, files: () => Files): FileOperations {
  const { platform } = system;
  const absolute = (name: string, directory = files().directory): string =>
    absoluteName(name, absoluteName(directory, files().directory, system), system);
  return {
    expand: (name, directory) => normalizeName(absolute(name, directory), platform),
    substitute: (name) => substituteName(name, system, (file) => files().stat(file) !== undefined),
    split: (name) => splitName(name, platform),
    relative: (name, directory = ".") =>
      relativeName(files().expand(name), files().expand(directory), platform),
    abbreviate: (name) => abbreviateName(name, system),
    truename(name) {
      const file = absolute(name);
      const resolved = resolveLinks(file, platform, files().readLink);
      return file.endsWith("/") ? asDirectory(resolved) : resolved;
    },
    stat: (name) => system.stat(name),
    canAccess: (name, access) => system.canAccess(name, access),
    readLink: (name) => system.readLink(name),
    list: (name) => system.list(name),
    read: (name) => files().readLiterally(name),
    readLiterally: (name) => system.read(name),
    write(name, data, { modes = files().defaultModes & 0o666, exclusive } = {}) {
      system.write(name, typeof data === "string" ? new TextEncoder().encode(data) : data, {
        modes,
        exclusive,
      });
    },
    makeDirectory(name, { modes = files().defaultModes, parents = false } = {}) {
      if (parents) makeWithParents(files(), name, modes);
      else system.makeDirectory(name, { modes });
    },
    remove: (name) => system.remove(name),
    setModes: (name, modes) => system.setModes(name, modes),
  };
}
