import { basename, dirname, join, resolve } from "node:path";
import type { NotationName } from "@keybook/core";
import { renderText, type TextOutput } from "@keybook/doc-render";
import type { Address, Book, Content, IndexEntry, Place, Pointers } from "@keybook/info-reader";
import { type Diagnostic, nameOf } from "@keybook/texinfo";
import { keyNotation } from "../args/flags.js";
import { requireInput, type Settings } from "../config/settings.js";
import { shortPath, statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { count } from "../terminal/print.js";
import { type LoadedManual, loadManual } from "./manual.js";

const EXTENSIONS = [".texi", ".texinfo", ".txi", ".md"];

/** So wide that few paragraphs are broken, whatever the window. */
const SEARCH_WIDTH = 1000;

/** The manual in one notation. */
interface Rendering {
  readonly output: TextOutput;
  readonly searchTexts: Map<string, string>;
}

/** A Texinfo or Markdown source, as the reader wants it. */
export class SourceBook implements Book {
  readonly name: string;
  readonly path: string;
  readonly order: readonly string[];
  readonly top: string;
  readonly notation: NotationName | undefined;
  readonly errors: readonly Diagnostic[];
  private readonly loaded: LoadedManual;
  private readonly renderings = new Map<NotationName | undefined, Rendering>();

  constructor(loaded: LoadedManual) {
    const { nodes } = loaded.manual;
    this.loaded = loaded;
    this.path = resolve(requireInput(loaded.settings));
    this.name = basename(this.path).replace(/(?<=.)\.\w+$/, "");
    this.order = nodes.size > 0 ? [...nodes.keys()] : ["Top"];
    this.top = nodes.has("Top") ? "Top" : (this.order[0] ?? "Top");
    this.notation = keyNotation(loaded.settings.notation ?? loaded.keymap?.notation);
    this.errors = loaded.diagnostics.filter(({ severity }) => severity === "error");
  }

  get notice(): string | undefined {
    const [first] = this.errors;
    const place = first && `${shortPath(first.file)}:${first.line}`;
    return first && `This manual has ${count(this.errors.length, "error")}. ${place}: ${first.message}`;
  }

  names(): string[] {
    return [...new Set([...this.order, ...this.loaded.manual.targets.keys()])];
  }

  locate(name: string, notation: NotationName | undefined): Place | undefined {
    return this.order.includes(name) ? { node: name, id: "" } : this.rendering(notation).output.locate(name);
  }

  /** A source is not in the directory of installed manuals, so no pointer leads there. */
  pointers(node: string): Pointers {
    const { next, previous, up } = this.loaded.manual.nodes.get(node) ?? {};
    const own = (address?: Address): Address | undefined => (address?.manual === "dir" ? undefined : address);
    return { next: own(next), previous: own(previous), up: own(up) };
  }

  /** A Markdown page's name is only its file's, so it goes by its title. */
  label(node: string): string {
    const { files, nodes } = this.loaded.manual;
    const title = /\.(md|markdown)$/i.test(files[0] ?? "") && nodes.get(node)?.title;
    return (title && nameOf(title)) || node;
  }

  title(node: string): string {
    const { title, section } = this.loaded.manual.nodes.get(node) ?? {};
    return [section?.heading.number, (title && nameOf(title)) || node].filter(Boolean).join(" ");
  }

  content(node: string, notation: NotationName | undefined, width: number): Content {
    return this.rendering(notation).output.node(node, { width }) ?? { lines: [], marks: new Map() };
  }

  searchText(node: string, notation: NotationName | undefined): string {
    const { output, searchTexts } = this.rendering(notation);
    // Tables and centred lines are padded to the width.
    const text =
      searchTexts.get(node) ??
      output.node(node, { width: SEARCH_WIDTH })?.text.replace(/ {40,}/g, "  ") ??
      "";
    searchTexts.set(node, text);
    return text;
  }

  indexEntries(notation: NotationName | undefined): readonly IndexEntry[] {
    return this.rendering(notation).output.indexEntries();
  }

  findSource(manual: string): string | undefined {
    const { safe, include, trustedFolders } = this.loaded.settings;
    const here = dirname(this.path);
    const folders = safe ? [here, ...trustedFolders] : [here, join(here, "..", manual), ...include];
    return folders
      .flatMap((folder) => EXTENSIONS.map((extension) => resolve(folder, manual + extension)))
      .find((each) => statOf(each)?.isFile());
  }

  private rendering(notation: NotationName | undefined): Rendering {
    const { manual, renderOptions } = this.loaded;
    const rendering = this.renderings.get(notation) ?? {
      output: renderText(manual, { ...renderOptions, notation: notation ?? renderOptions.notation }),
      searchTexts: new Map(),
    };
    this.renderings.set(notation, rendering);
    return rendering;
  }
}

/** Parses the input that the settings name. `onRead` is told of each file. */
export async function loadSourceBook(
  settings: Settings,
  onRead?: (file: string) => void,
): Promise<SourceBook> {
  const sources = new Sources();
  sources.onRead = (path) => onRead?.(shortPath(path));
  return new SourceBook(await loadManual({ ...settings, to: "text" }, { format: "info", sources }));
}
