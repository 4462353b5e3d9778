import type { RenderOptions } from "../plan/options.js";
import type { Handlers } from "./builder/user-handlers.js";

/** What the HTML outputs take. */
export interface HtmlOptions extends RenderOptions {
  /** Replaces or adds handlers, by node type. */
  handlers?: Handlers | undefined;
}

/** What the outputs that write whole HTML documents take. */
export interface DocumentOptions extends HtmlOptions {
  /** Markup for the end of every page's `<head>`. It is trusted, even with `safe`. */
  head?: string | undefined;
}
