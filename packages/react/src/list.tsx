import { keyContext } from "@keybook/dom/context";
import { type Keymap, keymap, lookup } from "@keybook/keymap";
import { type CommandInfo, type KeymapFile, keymapFile } from "@keybook/keymap/file";
import type { ReactNode } from "react";
import { prerender } from "react-dom/static";
import { CollectContext } from "./contexts.js";
import { KeybookProvider } from "./provider.js";
import type { Declaration } from "./registry/types.js";

/** A scope's map, unless another command has these keys there. Both are right, so the second gets a map of its own. */
function mapFor(maps: Map<string, Keymap>, { name, scope }: Declaration, keys: string): Keymap {
  const usual = maps.get(scope.name);
  const found = usual && lookup(usual, keys, { escapeAsMeta: false });
  const isFree = !found || found.type === "unbound" || (found.type === "command" && found.command === name);
  const mapName = isFree ? scope.name : `${scope.name}-${name}`;
  const map = maps.get(mapName) ?? keymap({}, { name: mapName, prompt: scope.title });
  maps.set(mapName, map);
  return map;
}

/**
 * Renders elements as a server would, and gives the commands that they declare with their default keys: one map
 * for each scope. Export it from a module, and give that to `keybook check --keymap`. Pass as further elements
 * whatever the first render leaves out, such as dialogs and other routes.
 * @throws whatever a component throws, even inside Suspense, since its commands would be missing.
 */
export async function listCommands(...elements: ReactNode[]): Promise<KeymapFile> {
  const declared: Declaration[] = [];
  const errors: unknown[] = [];
  for (const element of elements) {
    const tree = (
      <CollectContext value={(declaration) => declared.push(declaration)}>
        <KeybookProvider>{element}</KeybookProvider>
      </CollectContext>
    );
    await prerender(tree, { onError: (error) => void errors.push(error) });
    if (errors.length > 0) throw errors[0];
  }
  const { describe } = keyContext({});
  const maps = new Map<string, Keymap>([["global", keymap({}, { name: "global" })]]);
  const commands = new Map<string, CommandInfo>();
  for (const declaration of declared) {
    const { name, keys, title = describe(name).title, description } = declaration;
    for (const each of keys) mapFor(maps, declaration, each).set(each, name);
    commands.set(name, { title, doc: description });
  }
  return keymapFile(maps, { notation: "pc", commands });
}
