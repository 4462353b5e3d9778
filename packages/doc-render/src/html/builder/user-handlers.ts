import type { Manual } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { RootContent } from "mdast";

/** What a handler can ask for. */
export interface HandlerState {
  readonly manual: Manual;
  /** Renders nodes with the handlers in force. */
  all(nodes: readonly RootContent[]): ElementContent[];
  /** Renders a node with the built-in handler, for a handler that only changes some cases. */
  fallback(node: RootContent): ElementContent[];
}

type Result = ElementContent | ElementContent[] | undefined;

type Table<Context> = {
  [Node in RootContent as Node["type"]]?: (node: Node, state: Context) => Result;
};

/** For each type of node, the function that turns it into hast. */
export type Handlers = Table<HandlerState>;

export type UserHandler = (node: RootContent, state: HandlerState) => Result;
