import type { Document } from "../model/format.js";
import { labelOfComment } from "./actions.js";
import type { Finding } from "./scope.js";
import { walk } from "./walk.js";

/** A whole configuration file has settings that only look like keys, such as `border = "|"` or `side = "left"`. */
function withoutSettings(all: readonly Finding[]): readonly Finding[] {
  const named = all.filter(({ isForKeys }) => isForKeys);
  const plain = all.filter(({ isForKeys, isPlain }) => isPlain && !isForKeys);
  // The sections that are named for keys have them.
  if (named.length > plain.length) return [...named, ...plain.filter(({ isRecord }) => isRecord)];
  // A file that is mostly keys is all keys.
  const keyed = all.filter(({ texts }) => texts.length > 0);
  return (named.length + plain.length) * 2 >= keyed.length ? all : [...named, ...plain];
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
