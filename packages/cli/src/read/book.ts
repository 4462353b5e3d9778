import { basename, resolve } from "node:path";
import type { NotationName } from "@keybook/core";
import { renderText, type TextOutput, type TextPlace } from "@keybook/doc-render";
import { type ManualNode, nameOf } from "@keybook/texinfo";
import { didYouMean } from "../args/suggest.js";
import { requireInput, type Settings } from "../config/settings.js";
import { type LoadedManual, loadManual } from "../input/manual.js";

/** A name without its case, its punctuation or a Markdown file's extension. */
const loosely = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.(md|markdown)(?=#|$)/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** A manual that is open for reading. */
export class Book {
  readonly loaded: LoadedManual;
  readonly path: string;
  /** What other manuals call it. */
  readonly name: string;
  /** Its nodes, in reading order. */
  readonly order: readonly string[];
  readonly top: string;
  private readonly outputs = new Map<NotationName, TextOutput>();

  constructor(loaded: LoadedManual) {
    const { nodes } = loaded.manual;
    this.loaded = loaded;
    this.path = resolve(requireInput(loaded.settings));
    this.name = basename(this.path).replace(/(?<=.)\.\w+$/, "");
    this.order = nodes.size > 0 ? [...nodes.keys()] : ["Top"];
    this.top = nodes.has("Top") ? "Top" : (this.order[0] ?? "Top");
  }

  text(notation: NotationName): TextOutput {
    const { manual, renderOptions } = this.loaded;
    const output = this.outputs.get(notation) ?? renderText(manual, { ...renderOptions, notation });
    this.outputs.set(notation, output);
    return output;
  }

  node(name: string): ManualNode | undefined {
    return this.loaded.manual.nodes.get(name);
  }

  /** What a node is called in a list or a pointer. A Markdown page's name is only its file's. */
  label(name: string): string {
    const title = /\.(md|markdown)$/i.test(this.loaded.manual.files[0] ?? "") && this.node(name)?.title;
    return (title && nameOf(title)) || name;
  }

  /** The names of its nodes and anchors. */
  names(): string[] {
    return [...new Set([...this.order, ...this.loaded.manual.targets.keys()])];
  }

  /** The place that a name means, even if its case or punctuation is off. */
  find(typed: string, notation: NotationName): TextPlace | undefined {
    const name = typed.trim().replace(/\s+/g, " ");
    if (name === "") return { node: this.top, id: "" };
    const names = this.names();
    const found =
      names.find((each) => each === name) ??
      names.find((each) => each.toLowerCase() === name.toLowerCase()) ??
      names.find((each) => loosely(name) !== "" && loosely(each) === loosely(name)) ??
      this.order.find((each) => this.label(each).toLowerCase() === name.toLowerCase()) ??
      (loosely(name) === "top" ? this.top : undefined);
    if (found === undefined) return undefined;
    return this.order.includes(found) ? { node: found, id: "" } : this.text(notation).locate(found);
  }

  /** The message for a name that `find` does not know. */
  notFound(name: string): string {
    return `${this.name} has no node "${name}"${didYouMean(name, this.names())}`;
  }
}

export async function loadBook(settings: Settings): Promise<Book> {
  return new Book(await loadManual({ ...settings, to: "text" }, { format: "info" }));
}
