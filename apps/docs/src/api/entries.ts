import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  private?: boolean;
  name: string;
  description: string;
  exports?: Record<string, string | { types?: string }>;
}

export interface PublicPackage {
  folder: string;
  name: string;
  description: string;
  /** What can be imported. A file that is not code, such as a schema, has no `types`. */
  entries: { specifier: string; types: string | undefined }[];
}

/** The packages under `root` that have code to import. */
export function publicPackages(root: string): PublicPackage[] {
  return readdirSync(join(root, "packages")).flatMap((folder) => {
    const path = join(root, "packages", folder);
    const {
      name,
      description,
      exports = {},
      private: isPrivate,
    }: Manifest = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
    if (isPrivate) return [];
    const isPublic = ([subpath]: [string, unknown]): boolean => !subpath.endsWith("/internal");
    const entries = Object.entries(exports)
      .filter(isPublic)
      .map(([subpath, target]) => ({
        specifier: name + subpath.slice(1),
        types: typeof target === "object" && target.types ? join(path, target.types) : undefined,
      }));
    return entries.some(({ types }) => types) ? [{ folder, name, description, entries }] : [];
  });
}
