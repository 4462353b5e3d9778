import type { Address } from "@keybook/texinfo";
import { knownLocations, type Locations } from "./gnu-manuals.js";
import { baseNameOf, idOf } from "./names.js";

/** How the present output is split, which decides the form of another manual that it prefers. */
export type Split = "node" | "mono";

const SEARCH_ORDER: Readonly<Record<Split, readonly (keyof Locations)[]>> = {
  node: ["node", "section", "chapter", "mono"],
  mono: ["mono", "chapter", "section", "node"],
};

/** Bounds variables that are defined by doubling each other. */
const MAX_VALUE = 4096;

function readConfiguration(text: string, manuals: Map<string, Locations>): void {
  const variables = new Map<string, string>();
  const expand = (value: string): string =>
    value
      .replace(/\$\{(\w+)\}/g, (written, name: string) => variables.get(name) ?? written)
      .slice(0, MAX_VALUE);
  for (const line of text.split(/[\r\n]+/).map((written) => written.trim())) {
    const [, variable, value = ""] = /^(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
    const [manual = "", keyword, prefix = ""] = line.split(/\s+/);
    const form = SEARCH_ORDER.node.find((known) => known === keyword);
    if (variable) variables.set(variable, expand(value));
    else if (form && !manual.startsWith("#"))
      manuals.set(manual, { [form]: expand(prefix), ...manuals.get(manual) });
  }
}

/** A manual's name without the folder and the extension that a reference may give it. */
export function manualName(written: string): string {
  return written.slice(written.lastIndexOf("/") + 1).replace(/\.info?$/, "");
}

/** Makes the function that gives the address of a node in another manual, if the manual is known. */
export function createExternalResolver(
  configurations: readonly string[],
  split: Split,
): (address: Address) => string | undefined {
  const manuals = new Map<string, Locations>();
  for (const text of configurations) readConfiguration(text, manuals);
  return ({ node, manual = "" }) => {
    const name = manualName(manual);
    const locations = manuals.get(name) ?? knownLocations(name) ?? {};
    manuals.set(name, locations);
    const form = SEARCH_ORDER[split].find((candidate) => locations[candidate] !== undefined);
    if (!form) return undefined;
    const neighbour = `${split === "node" ? "../" : ""}${encodeURIComponent(name)}`;
    const fragment = node ? `#${idOf(node)}` : "";
    if (form === "mono") return (locations.mono || `${neighbour}.html`) + fragment;
    const folder = (locations[form] || `${neighbour}_html`).replace(/\/$/, "");
    return `${folder}/${baseNameOf(node || "Top")}.html${fragment}`;
  };
}
