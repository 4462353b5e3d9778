import { remembered } from "@keybook/markup/internal";
import type { ElementContent, Properties } from "hast";
import type { RootContent } from "mdast";
import { Builder } from "./builder.js";
import { HastBuilder } from "./hast-builder.js";
import { escapeText, writeClassed, writeElement } from "./serialize.js";

/** Added text is a chain of its pieces, which would be kept, and followed again at each use. `join` copies them. */
const inOnePiece = (html: string): string => [html.slice(0, 1), html.slice(1)].join("");

/** Builds HTML text. Only a node that has a user's handler, with what is inside it, becomes hast on the way. */
export class StringBuilder extends Builder<string> {
  text(value: string): string {
    return escapeText(value);
  }

  raw(markup: string): string {
    return markup;
  }

  element(tagName: string, content: string, properties?: Properties): string {
    return writeElement(tagName, content, properties);
  }

  override classed(tagName: string, name: string, content: string): string {
    return writeClassed(tagName, name, content);
  }

  join(pieces: readonly string[]): string {
    let html = "";
    for (let index = 0; index < pieces.length; index++) html += pieces[index];
    return html;
  }

  isEmpty(piece: string): boolean {
    return piece === "";
  }

  viaHast(make: (h: Builder<ElementContent[]>) => ElementContent[]): string {
    return this.state.renderer.serialize(make(new HastBuilder(this.state)));
  }

  shared(key: object, make: () => string): string {
    const { sharedMarkup } = this.state.renderer;
    return sharedMarkup.get(key) ?? remembered(sharedMarkup, key, () => inOnePiece(make()));
  }

  one(node: RootContent): string {
    return this.state.renderer.userHandlers?.has(node.type) ? this.byUser(node) : this.fallback(node);
  }

  all(nodes: readonly RootContent[]): string {
    let html = "";
    for (let index = 0; index < nodes.length; index++) html += this.one(nodes[index] as RootContent);
    return html;
  }

  private byUser(node: RootContent): string {
    return this.viaHast((h) => h.one(node));
  }
}
