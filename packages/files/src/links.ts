import { FileError } from "./error.js";
import type { Platform } from "./file-system.js";
import { asDirectory, componentsOf, joinName, rootOf, withSlashes } from "./names.js";

/** More than any system follows, so a name that needs more can only be a loop. */
const MOST_LINKS = 100;

/** Follows every link in an absolute name. `..` leaves the directory that a link led to. */
export function resolveLinks(
  name: string,
  platform: Platform,
  readLink: (name: string) => string | undefined,
): string {
  let root = asDirectory(rootOf(name, platform));
  let resolved: string[] = [];
  let links = 0;
  const pending = componentsOf(name, platform).reverse();
  for (let component = pending.pop(); component !== undefined; component = pending.pop()) {
    if (component === "..") {
      resolved.pop();
      continue;
    }
    const target = readLink(root + [...resolved, component].join("/"));
    if (target === undefined) {
      resolved.push(component);
      continue;
    }
    if (++links > MOST_LINKS) throw new FileError("ELOOP", name);
    const next = withSlashes(target, platform);
    if (rootOf(next, platform) !== "") {
      root = asDirectory(rootOf(joinName(next, root, platform), platform));
      resolved = [];
    }
    pending.push(...componentsOf(next, platform).reverse());
  }
  return root + resolved.join("/");
}
