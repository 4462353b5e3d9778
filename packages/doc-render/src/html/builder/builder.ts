import type { ElementContent, Properties } from "hast";
import type { PhrasingContent, RootContent } from "mdast";
import type { Destination } from "../../plan/plan.js";
import type { State } from "./state.js";

/** For each type of node, the function that writes it with any builder. */
export type BuiltInHandlers = {
  [Node in RootContent as Node["type"]]?: <Html>(node: Node, h: Builder<Html>) => Html;
};

/**
 * What handlers write HTML with. `Html` is a piece of a page: a string for one builder, a list of hast nodes
 * for the other. A handler cannot look inside a piece, so the same handler serves both. Pages are written as
 * strings, which is several times as fast; hast is made only where somebody will see it.
 */
export abstract class Builder<Html> {
  readonly state: State;

  constructor(state: State) {
    this.state = state;
  }

  abstract text(value: string): Html;
  /** Markup from the manual's author, which is passed on as it is. */
  abstract raw(markup: string): Html;
  abstract element(tagName: string, content: Html, properties?: Properties): Html;
  abstract join(pieces: readonly Html[]): Html;
  abstract isEmpty(piece: Html): boolean;

  /** Makes a piece as hast, for a handler that takes hast from a library or must change what its children wrote. */
  abstract viaHast(make: (h: Builder<ElementContent[]>) => ElementContent[]): Html;

  /** A piece that is the same wherever `key` is, and so may be made once. */
  abstract shared(key: object, make: () => Html): Html;

  /** Renders a node with the user's handler for its type, or else with ours. */
  abstract one(node: RootContent): Html;

  /** Renders nodes with the handlers in force. */
  abstract all(nodes: readonly RootContent[]): Html;

  /** Renders a node with the built-in handler. A node that has none stands for its children. */
  fallback(node: RootContent): Html {
    const handler = this.state.renderer.builtIn.get(node.type);
    if (handler) return handler(node, this);
    return "children" in node ? this.all(node.children) : this.nothing();
  }

  nothing(): Html {
    return this.join([]);
  }

  /** An element with one class. */
  classed(tagName: string, name: string, content: Html): Html {
    return this.element(tagName, content, { className: [name] });
  }

  /** Renders nodes as code, or with `isCode` false as prose, whatever surrounds them. */
  code(nodes: readonly RootContent[], isCode = true): Html {
    const { state } = this;
    const { smart } = state;
    state.smart = !isCode && state.plan.smart;
    const content = this.all(nodes);
    state.smart = smart;
    return content;
  }

  /** Renders text that also stands elsewhere, such as a heading in a table of contents. */
  copy(nodes: readonly RootContent[], isLabel = false): Html {
    const { state } = this;
    const { isCopy, isInLink } = state;
    state.isCopy = true;
    state.isInLink = isInLink || isLabel;
    const content = this.all(nodes);
    state.isCopy = isCopy;
    state.isInLink = isInLink;
    return content;
  }

  /** A link, or only its label when it leads nowhere. */
  link(destination: Destination | undefined, label: readonly PhrasingContent[], more?: Properties): Html {
    return this.linkAround(destination, this.copy(label, true), more);
  }

  linkAround(destination: Destination | undefined, content: Html, more?: Properties): Html {
    const href = this.state.hrefTo(destination);
    if (href === undefined) return this.element("span", content, more);
    return this.element("a", content, more ? { href, ...more } : { href });
  }
}
