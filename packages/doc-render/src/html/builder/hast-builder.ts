import type { Manual } from "@keybook/texinfo";
import type { ElementContent, Properties } from "hast";
import type { RootContent } from "mdast";
import { Builder } from "./builder.js";
import { element, text } from "./element.js";
import type { HandlerState } from "./user-handlers.js";

type Hast = ElementContent[];

/** Builds hast: for unified pipelines, for EPUB, and for users' handlers, which get it as their `state`. */
export class HastBuilder extends Builder<Hast> implements HandlerState {
  get manual(): Manual {
    return this.state.plan.manual;
  }

  text(value: string): Hast {
    return [text(value)];
  }

  raw(value: string): Hast {
    return [{ type: "raw", value }];
  }

  element(tagName: string, content: Hast, properties?: Properties): Hast {
    return [element(tagName, content, properties)];
  }

  join(pieces: readonly Hast[]): Hast {
    return pieces.flat();
  }

  isEmpty(piece: Hast): boolean {
    return piece.length === 0;
  }

  viaHast(make: (h: Builder<Hast>) => Hast): Hast {
    return make(this);
  }

  /** Whoever gets a tree may change it, so no nodes are shared. */
  shared(_key: object, make: () => Hast): Hast {
    return make();
  }

  one(node: RootContent): Hast {
    const handler = this.state.renderer.userHandlers?.get(node.type);
    return handler ? [handler(node, this) ?? []].flat() : this.fallback(node);
  }

  all(nodes: readonly RootContent[]): Hast {
    return nodes.flatMap((node) => this.one(node));
  }
}
