import { type Lookup, type Outline, REGISTRY, type Section, scriptPath, VERSION } from "../format.js";
import type { BindingReader } from "./bindings.js";
import type { Grammars, Highlighter } from "./highlighter.js";
import type { Prompts } from "./prompts.js";

/** What each script provides. */
interface Provided {
  outline: Outline;
  lookup: Lookup;
  keymap: string;
  prompts: Prompts;
  bindings: (keymap: string) => BindingReader;
  highlight: Highlighter;
  languages: Grammars;
  [shard: `text-${number}`]: readonly Section[];
}
type Name = keyof Provided;
type Registry = { [Each in Name]?: { version: number; value: Provided[Each] } };

const host = self as { [REGISTRY]?: Registry };
host[REGISTRY] ??= {};
const registry: Registry = host[REGISTRY];
const requests = new Map<Name, Promise<void>>();

export function provide<Each extends Name>(name: Each, value: Provided[Each]): void {
  Object.assign(registry, { [name]: { version: VERSION, value } });
}

/** What a script has provided, if it has run and is of this version. */
export function provided<Each extends Name>(name: Each): Provided[Each] | undefined {
  const entry = registry[name];
  return entry?.version === VERSION ? (entry.value as Provided[Each]) : undefined;
}

function request(name: Name): Promise<void> {
  return new Promise((resolve) => {
    const script = document.createElement("script");
    script.src = scriptPath(name);
    script.onload = script.onerror = () => resolve(script.remove());
    document.head.append(script);
  });
}

/** Runs a script of the site, once. After a failure, the next call tries again. */
export async function load<Each extends Name>(name: Each): Promise<Provided[Each]> {
  if (!requests.has(name)) requests.set(name, request(name));
  await requests.get(name);
  const value = provided(name);
  if (value !== undefined) return value;
  requests.delete(name);
  const cause = registry[name] ? "is from another version of this site" : "could not be loaded";
  throw new Error(`${scriptPath(name)} ${cause}. Try reloading the page.`);
}
