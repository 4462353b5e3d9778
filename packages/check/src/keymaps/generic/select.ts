import type { Document } from "../model/format.js";
import { labelOfComment } from "./actions.js";
import type { Finding } from "./scope.js";
import { walk } from "./walk.js";

/** A whole configuration file has settings that only look like keys, such as `border = "|"` or `side = "left"`. */
function withoutSettings(all: readonly Finding[]): readonly Finding[] {
  const named = all.filter(({ isForKeys }) => isForKeys);
  const plain = all.filter(({ isForKeys, isPlain }) => isPlain && !isForKeys);
  if (named.length > plain.length) {
    // The sections that are named for keys have them. Another needs two keys that are no mere symbols or capitals.
    const sure = plain.filter(({ texts, action }) => action && /[a-z]/.test(texts.join()));
    const names = sure.map(({ modes }) => modes.join());
    const sections = new Set(names.filter((name, index) => names.indexOf(name) < index));
    return [...named, ...plain.filter(({ modes, isRecord }) => isRecord || sections.has(modes.join()))];
  }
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
