import { delimiter } from "node:path";
import { MANUAL_NOTATIONS } from "../args/flags.js";
import { UsageError } from "../errors.js";
import type { Request } from "./request.js";
import { oneOf, wholeNumber } from "./values.js";
import { setVariable } from "./variables.js";

/** One of makeinfo's flags. */
export interface MakeinfoFlag {
  /** Its spellings, with their hyphens. */
  names: string[];
  takesValue: boolean;
  apply(request: Request, value: string, written: string): void;
}

/** `spec` has the spellings, and ends in `=` if the flag takes a value. */
function flag(spec: string, apply: MakeinfoFlag["apply"]): MakeinfoFlag {
  return { names: spec.replace(/=$/, "").split(" "), takesValue: spec.endsWith("="), apply };
}

function setting(spec: string, changes: Partial<Request>): MakeinfoFlag {
  return flag(spec, (request) => Object.assign(request, changes));
}

function infoSetting(
  spec: string,
  changes: (value: string, written: string) => Request["info"],
): MakeinfoFlag {
  return flag(spec, ({ info }, value, written) => Object.assign(info, changes(value, written)));
}

/** `--NAME` and `--no-NAME`. */
function switches(name: string, apply: (request: Request, isOn: boolean) => void): MakeinfoFlag[] {
  return [
    flag(`--${name}`, (request) => apply(request, true)),
    flag(`--no-${name}`, (request) => apply(request, false)),
  ];
}

function refused(spec: string, reason: string): MakeinfoFlag {
  return flag(spec, (_request, _value, written) => {
    throw new UsageError(`${written} is not supported: ${reason}`);
  });
}

const folders = (list: string): string[] => list.split(delimiter).filter(Boolean);

const CONDITIONALS = ["docbook", "html", "info", "latex", "plaintext", "tex", "xml"];

const NEEDS_TEX = "it needs TeX; run texi2dvi, or print the output of --html --no-split from a browser";

export const FLAGS: readonly MakeinfoFlag[] = [
  setting("--info", { format: "info" }),
  setting("--plaintext", { format: "plaintext" }),
  setting("--html", { format: "html" }),
  setting("--epub3", { format: "epub" }),
  flag("-o --output --out=", (request, output) => Object.assign(request, { output })),
  flag("--split=", (request, value, written) => {
    request.split = oneOf(written, value, ["node", "section", "chapter"]);
  }),
  setting("--no-split", { split: false }),
  ...switches("headers", (request, headers) => Object.assign(request, { headers })),
  ...switches("number-sections", (request, numberSections) => Object.assign(request, { numberSections })),
  flag("--document-language=", (request, language) => Object.assign(request, { language })),

  flag("-I=", ({ shared }, list) =>
    shared.push(...folders(list).map((folder): [string, string] => ["include", folder])),
  ),
  flag("-P=", ({ parsing }, list) => parsing.prependedDirectories.unshift(...folders(list))),
  flag("-D=", ({ shared }, value) =>
    shared.push(["define", /^\s*[^\s=]+\s*$/.test(value) ? `${value.trim()} 1` : value]),
  ),
  flag("-U=", ({ shared }, name) => shared.push(["undefine", name])),
  flag("-c --set-customization-variable=", setVariable),
  ...CONDITIONALS.flatMap((format) =>
    switches(`if${format}`, ({ parsing }, holds) => {
      parsing.conditionals = { ...parsing.conditionals, [format]: holds };
    }),
  ),

  infoSetting("--split-size=", (value, written) => ({ splitSize: wholeNumber(written, value) })),
  infoSetting("-f --fill-column=", (value, written) => ({ width: wholeNumber(written, value) })),
  infoSetting("-s --footnote-style=", (value, written) => ({
    footnoteStyle: oneOf(written, value, ["end", "separate"]),
  })),
  infoSetting("-p --paragraph-indent=", (value, written) => ({
    paragraphIndent: value === "asis" ? value : value === "none" ? 0 : wholeNumber(written, value, 0),
  })),
  infoSetting("--enable-encoding", () => ({ encoding: undefined })),
  infoSetting("--disable-encoding", () => ({ encoding: "us-ascii" })),
  ...switches("number-footnotes", ({ info }, numberFootnotes) => Object.assign(info, { numberFootnotes })),

  flag("--css-ref=", ({ html }, url) => html.cssRefs.push(url)),
  flag("--css-include=", ({ html }, path) => html.cssFiles.push(path)),
  ...switches("node-files", ({ html }, redirects) => Object.assign(html, { redirects })),

  setting("-F --force", { force: true }),
  setting("--no-warn", { warns: false }),
  setting("--no-validate --no-pointer-validate", { validates: false }),
  flag("-e --error-limit=", (request, value, written) => {
    request.errorLimit = wholeNumber(written, value);
  }),
  setting("-v --verbose", { isVerbose: true }),
  setting("--trace-includes", { shows: "includes" }),
  setting("-h --help", { shows: "help" }),
  setting("-V --version", { shows: "version" }),

  flag("--notation=", ({ shared }, value, written) =>
    shared.push(["notation", oneOf(written, value, MANUAL_NOTATIONS)]),
  ),
  flag("--keymap=", ({ shared }, path) => shared.push(["keymap", path])),
  flag("--config=", ({ shared }, path) => shared.push(["config", path])),

  // These do nothing in makeinfo either, or only matter to a flag that is refused.
  setting("--commands-in-node-names", {}),
  setting("--output-indent --conf-dir=", {}),
  refused(
    "--init-file=",
    "such files are Perl programs for texi2any; use --css-ref or -c EXTRA_HEAD=… to style pages",
  ),
  refused("-E --macro-expand=", "Keybook does not write Texinfo source"),
  refused("--internal-links=", "Keybook does not list a manual's links"),
  refused("--transliterate-file-names", "pages have the names that texi2any gives them without it"),
  refused("--docbook --xml --latex", "Keybook writes Info, plain text, HTML and EPUB"),
  refused("--dvi --dvipdf --pdf --ps", NEEDS_TEX),
  refused("--Xopt=", NEEDS_TEX),
];
