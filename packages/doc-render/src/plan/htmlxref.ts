import type { Address, Diagnostic } from "@keybook/texinfo";
import { knownLocations, type Locations } from "./gnu-manuals.js";
import { baseNameOf, idOf } from "./names.js";

/** How the present output is split, which decides the form of another manual that it prefers. */
export type Split = keyof Locations;

/** An `htmlxref.cnf`: its text, or that with the file's path for warnings. */
export type Htmlxref = string | { file: string; text: string };

const SEARCH_ORDER: Readonly<Record<Split, readonly Split[]>> = {
  node: ["node", "section", "chapter", "mono"],
  section: ["section", "chapter", "node", "mono"],
  chapter: ["chapter", "section", "node", "mono"],
  mono: ["mono", "chapter", "section", "node"],
};

/** Bounds variables that are defined by doubling each other. */
const MAX_VALUE = 4096;

/** Adds the addresses that `manuals` lacks, and gives a warning for each line that says nothing. */
function readConfiguration(configuration: Htmlxref, manuals: Map<string, Locations>): Diagnostic[] {
  const { file, text } =
    typeof configuration === "string" ? { file: "htmlxref.cnf", text: configuration } : configuration;
  const diagnostics: Diagnostic[] = [];
  const variables = new Map<string, string>();
  const expand = (value: string): string =>
    value
      .replace(/\$\{(\w+)\}/g, (written, name: string) => variables.get(name) ?? written)
      .slice(0, MAX_VALUE);
  text.split(/\r\n?|\n/).forEach((written, index) => {
    const line = written.trim();
    if (!line || line.startsWith("#")) return;
    const [, variable, value = ""] = /^(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
    const [manual = "", keyword, prefix = ""] = line.split(/\s+/);
    const form = SEARCH_ORDER.node.find((known) => known === keyword);
    if (variable) variables.set(variable, expand(value));
    else if (form) manuals.set(manual, { [form]: expand(prefix), ...manuals.get(manual) });
    else {
      const found = keyword === undefined ? "" : `, not "${keyword}"`;
      const message = `This line is ignored: after the manual's name comes node, section, chapter or mono${found}`;
      diagnostics.push({ file, line: index + 1, column: 1, severity: "warning", rule: "htmlxref", message });
    }
  });
  return diagnostics;
}

/** A manual's name without the folder and the extension that a reference may give it. */
export function manualName(written: string): string {
  return written.slice(written.lastIndexOf("/") + 1).replace(/\.info?$/, "");
}

/** The addresses of other manuals: those configured, and beneath them those built in. */
export class ExternalManuals {
  /** About the configuration files. */
  readonly diagnostics: Diagnostic[];
  private readonly configured = new Map<string, Locations>();
  private readonly merged = new Map<string, Locations>();
  private readonly split: Split;

  constructor(configurations: readonly Htmlxref[], split: Split) {
    this.split = split;
    this.diagnostics = configurations.flatMap((each) => readConfiguration(each, this.configured));
  }

  /** The address of a node in another manual, if the manual is known. */
  urlOf({ node, manual = "" }: Address): string | undefined {
    const name = manualName(manual);
    const locations = this.merged.get(name) ?? { ...knownLocations(name), ...this.configured.get(name) };
    this.merged.set(name, locations);
    const form = SEARCH_ORDER[this.split].find((candidate) => locations[candidate] !== undefined);
    if (!form) return undefined;
    const neighbour = `${this.split === "mono" ? "" : "../"}${encodeURIComponent(name)}`;
    const fragment = node ? `#${idOf(node)}` : "";
    if (form === "mono") return (locations.mono || `${neighbour}.html`) + fragment;
    const folder = (locations[form] || `${neighbour}_html`).replace(/\/$/, "");
    return `${folder}/${baseNameOf(node || "Top")}.html${fragment}`;
  }
}
