import type { InfoOptions } from "@keybook/doc-render";
import type { TexinfoOptions } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";

/** What a call in makeinfo's manner asks for. */
export interface Request {
  /** `-` is standard input. */
  inputs: string[];
  format: "info" | "plaintext" | "html" | "epub";
  output?: string;
  /** How HTML is split. With `false`, Info is not split either. */
  split?: "node" | "section" | "chapter" | false;
  /** With `false`, Info is plain text, and HTML has no links between neighbouring pages. */
  headers: boolean;
  numberSections: boolean;
  language?: string;
  force: boolean;
  warns: boolean;
  validates: boolean;
  errorLimit: number;
  isVerbose: boolean;
  /** What is printed in place of any output. */
  shows?: "help" | "version" | "includes";
  /** The flags that `keybook build` has too, under its names. */
  shared: Call["flags"];
  parsing: Pick<TexinfoOptions, "conditionals" | "checkMenus"> & { prependedDirectories: string[] };
  info: InfoOptions;
  html: { cssRefs: string[]; cssFiles: string[]; head: string; topUpUrl?: string; redirects?: boolean };
  /** Of what is asked for, what has no effect. */
  warnings: string[];
}

export function defaultRequest(): Request {
  return {
    inputs: [],
    format: "info",
    headers: true,
    numberSections: true,
    force: false,
    warns: true,
    validates: true,
    errorLimit: 100,
    isVerbose: false,
    shared: [],
    parsing: { prependedDirectories: [] },
    info: {},
    html: { cssRefs: [], cssFiles: [], head: "" },
    warnings: [],
  };
}
