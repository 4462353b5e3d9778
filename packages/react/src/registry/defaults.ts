import { editingChords } from "@keybook/dom";
import { type Binding, type Keymap, keymap } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Declaration } from "./types.js";

/** Different when a declaration would bind differently. */
export const bindingSignature = ({
  keys,
  scope,
  always,
  repeat,
  inTextFields,
  yieldToControls,
}: Declaration): string =>
  JSON.stringify([keys, scope.title, scope.isModal, always, repeat, inTextFields, yieldToControls]);

function bindingOf(declaration: Declaration, when: () => boolean): Binding {
  const { name, scope, always, repeat, inTextFields } = declaration;
  // A scope around a control is how a widget is built, but a modal scope is a page of its own.
  const { yieldToControls = !scope.parent || scope.isModal } = declaration;
  return {
    command: name,
    when,
    repeat,
    inTextFields,
    yieldToControls,
    yieldTo: always ? [] : [editingChords],
  };
}

/**
 * The default keys, as one map for each name of a scope. Each command has a map of its own, as a parent of its
 * scope's, so that two commands can have the same key: the first whose condition holds gets it.
 */
export function defaultKeymaps(
  declarations: Iterable<Declaration>,
  isInForce: (declaration: Declaration) => boolean,
): KeymapFile {
  const scopes = new Map<string, { readonly prompt?: string | undefined; readonly parents: Keymap[] }>([
    ["global", { parents: [] }],
  ]);
  for (const declaration of declarations) {
    const { name, title, parent } = declaration.scope;
    const scope = scopes.get(name) ?? { prompt: title ?? (parent && name), parents: [] };
    const binding = bindingOf(declaration, () => isInForce(declaration));
    scopes.set(name, scope);
    scope.parents.push(
      keymap(Object.fromEntries(declaration.keys.map((keys) => [keys, binding])), { prompt: scope.prompt }),
    );
  }
  const keymaps = new Map(Array.from(scopes, ([name, options]) => [name, keymap({}, { name, ...options })]));
  return { active: ["global"], keymaps, commands: new Map() };
}
