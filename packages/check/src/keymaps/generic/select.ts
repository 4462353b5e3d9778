import type { Document } from "../model/format.js";
import { labelOfComment } from "./actions.js";
import { keyLikeness } from "./key-values.js";
import type { Finding } from "./scope.js";
import { walk } from "./walk.js";

const sectionOf = ({ modes }: Finding): string => modes.join();

/** The sections that have at least two keys that are no mere symbols or capitals. */
function sureSections(findings: readonly Finding[]): Set<string> {
  const [once, twice] = [new Set<string>(), new Set<string>()];
  for (const finding of findings.filter(({ texts, action }) => action && /[a-z]/.test(texts.join()))) {
    (once.has(sectionOf(finding)) ? twice : once).add(sectionOf(finding));
  }
  return twice;
}

const isReadable = ({ texts }: Finding): boolean => texts.every((text) => keyLikeness(text) > 0);

/** A whole configuration file has settings that only look like keys, such as `border = "|"` or `side = "left"`. */
function withoutSettings(all: readonly Finding[]): readonly Finding[] {
  const named = all.filter(({ isForKeys }) => isForKeys);
  const plain = all.filter(({ isForKeys, isPlain }) => isPlain && !isForKeys);
  const sure = sureSections(plain.filter(isReadable));
  const isSure = (finding: Finding): boolean => finding.isRecord || sure.has(sectionOf(finding));
  // If most keys are in sections that are named for them, any other section must be beyond doubt.
  if (named.length > plain.length) return [...named, ...plain.filter(isSure)];
  const keyed = all.filter(({ texts }) => texts.length > 0);
  if ((named.length + plain.length) * 2 < keyed.length) return [...named, ...plain];
  // A file that is mostly keys is all keys, but for a section that is as much something else.
  const isMixed = (finding: Finding): boolean =>
    !isReadable(finding) && !finding.isForKeys && !isSure(finding);
  const mixed = new Set(named.length > 0 ? all.filter(isMixed).map(sectionOf) : []);
  return all.filter((finding) => finding.isForKeys || !mixed.has(sectionOf(finding)));
}

/** A file's bindings, in its order. */
export function findBindings({ root, part, comments }: Document): Finding[] {
  return withoutSettings([...walk(root, { modes: [], prefix: [], isForKeys: part !== undefined })])
    .map((finding) => ({
      ...finding,
      label: finding.label ?? labelOfComment(comments.get(finding.place.line)),
    }))
    .sort(({ place: first }, { place: second }) => first.line - second.line || first.column - second.column);
}
