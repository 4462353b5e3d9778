import { type Declared, type EntryApi, readApis } from "./declarations.js";
import { type PublicPackage, publicPackages } from "./entries.js";

const fenced = (code: string): string => `\`\`\`ts fragment\n${code}\n\`\`\``;

const sectionOf = ({ name, doc, code }: Declared): string[] => [`### \`${name}\``, doc, fenced(code)];

function entrySections(specifier: string, api: EntryApi | undefined): string[] {
  const heading = `## \`${specifier}\``;
  if (!api) return [heading, "A file, with no code to import."];
  const unnamed = api.unnamed.map(({ code }) => code).join("\n\n");
  return [
    heading,
    ...api.exports.filter(({ isValue }) => isValue).flatMap(sectionOf),
    ...api.exports.filter(({ isValue }) => !isValue).flatMap(sectionOf),
    ...(unnamed ? ["### Types that are not exported", fenced(unnamed)] : []),
  ];
}

function pageOf({ name, description, entries }: PublicPackage, apis: Map<string, EntryApi>): string {
  const blocks = [
    `---\ntitle: "${name}"\n---`,
    "<!-- Generated from the package's declarations by `npm run api`. -->",
    `${description}.`,
    ...entries.flatMap(({ specifier, types }) => entrySections(specifier, apis.get(types ?? ""))),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The API reference, by path from `root`. Committed, it is also the record of what each release promises. */
export function apiReference(root: string): Map<string, string> {
  const packages = publicPackages(root);
  const apis = readApis(packages.flatMap(({ entries }) => entries.flatMap(({ types }) => types ?? [])));
  return new Map(packages.map((each) => [`docs/api/${each.folder}.md`, pageOf(each, apis)]));
}
