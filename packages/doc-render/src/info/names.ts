import type { Address } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import { text } from "../content/wording.js";
import { CODE, type Font } from "../layout/font.js";
import type { Layout } from "../layout/layout.js";

export const NAME: Partial<Font> = { ...CODE, isName: true, isCopy: true };

/** Around a name, this tells a reader that the punctuation in it is not Info's own. */
const QUOTE = "\x7f";

/** A name or label, quoted if `special` finds in it what would otherwise end it. */
export function quoted(name: string, special: RegExp): string {
  return special.test(name) ? QUOTE + name + QUOTE : name;
}

/** What ends a node's name in a node line, in `*note NAME::`, and in `*note LABEL: NAME.`. */
export const ENDS_NAME: Record<"pointer" | "alone" | "labelled", RegExp> = {
  pointer: /,/,
  alone: /:/,
  labelled: /[,\t.]/,
};

/** The names of a manual's nodes and anchors as Info writes them: the same in tags, menus and references. */
export class Names {
  private readonly known = new Map<string, string>();
  private readonly layout: Layout;

  constructor(layout: Layout) {
    this.layout = layout;
  }

  local(name: string): string {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    // A name may hold a reference to itself.
    this.known.set(name, this.layout.look.clean(name));
    const element = this.layout.plan.manual.targets.get(name)?.element;
    const written =
      element?.type === "anchor" ? element.written : element?.type === "nodeStart" ? element.children : [];
    const isUsable = written?.length && name !== "Top" && this.layout.plan.isTexinfo;
    const shown = this.layout.textOf(isUsable ? written : [text(name)], NAME);
    this.known.set(name, shown);
    return shown;
  }

  /** Such as `(emacs)Killing`. `written` is the source's text for a node of another manual. */
  of({ node, manual }: Address, special: RegExp, written?: readonly PhrasingContent[]): string {
    if (manual === undefined) return quoted(this.local(node), special);
    const name = written
      ? this.layout.textOf(written, NAME).replace(/^\(.*?\) ?/, "")
      : this.layout.look.clean(node);
    return `(${this.layout.look.clean(manual)})${quoted(name, special)}`;
  }
}
