import { type CrossReference, nameOf } from "@keybook/texinfo";
import type { Link, LinkReference, PhrasingContent, RootContent } from "mdast";
import { argumentOf, floatLabel, text } from "../content/wording.js";
import { changed } from "../layout/font.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import type { Context } from "./context.js";
import { ENDS_NAME, quoted } from "./names.js";

/** Adds text that holds Info's own control characters, and so must not be cleaned. */
function writeSyntax(syntax: string, layout: Layout): void {
  layout.setter.write(syntax, changed(layout.font, { isUpperCase: false, hasPlainStops: true }));
}

function labelOf(node: CrossReference, { plan }: Layout): PhrasingContent[] | undefined {
  const given = argumentOf(node, "label") ?? argumentOf(node, "title");
  const target = node.manual === undefined ? plan.manual.targets.get(node.node)?.element : undefined;
  return given ?? (target?.type === "float" ? [text(floatLabel(target))] : undefined);
}

function startsWithStop(node: RootContent | undefined): boolean {
  return (node?.type === "text" || node?.type === "glyph") && /^[.,]/.test(node.value);
}

/** `@link`, and a link between Markdown pages. Its text is part of the sentence, so the reference follows it. */
function textLink(node: CrossReference, layout: Layout, { names }: Context): void {
  const label = argumentOf(node, "label") ?? argumentOf(node, "node");
  layout.phrasing(label ?? []);
  if (layout.plan.isTexinfo || layout.font.isCopy) return;
  const reference = `*note ${names.of(node, ENDS_NAME.alone)}::`;
  writeSyntax(label ? ` (${reference})` : reference, layout);
}

function crossReference(
  node: CrossReference,
  layout: Layout,
  next: RootContent | undefined,
  context: Context,
): void {
  if (node.command === "link") {
    textLink(node, layout, context);
    return;
  }
  const label = labelOf(node, layout);
  const isWholeManual = node.manual !== undefined && !argumentOf(node, "node");
  const address = isWholeManual ? { ...node, node: "Top" } : node;
  const name = context.names.of(
    address,
    label ? ENDS_NAME.labelled : ENDS_NAME.alone,
    argumentOf(node, "node"),
  );
  writeSyntax(node.command === "xref" ? "*Note " : "*note ", layout);
  if (label) {
    if (nameOf(label).includes(":")) writeSyntax(quoted(layout.textOf(label), ENDS_NAME.alone), layout);
    else layout.phrasing(label);
    // A reader takes the node's name to end at a full stop or a comma.
    writeSyntax(`: ${name}${startsWithStop(next) ? "" : "."}`, layout);
  } else {
    writeSyntax(`${name}::`, layout);
  }
}

function link(node: Link | LinkReference, layout: Layout): void {
  const { children } = node;
  const url = node.type === "link" ? node.url : (layout.unit.definitions?.get(node.identifier)?.url ?? "");
  const address = url.replace(/^mailto:/, "");
  const isBare = children.length === 1 && children[0]?.type === "text" && children[0].value === address;
  const showsUrl = (node.type === "link" ? node.showUrl : undefined) ?? !isBare;
  if (isBare && !showsUrl) {
    layout.write(`<${address}>`, { hasPlainStops: true });
    return;
  }
  layout.phrasing(children);
  if (!showsUrl) return;
  layout.write(address === url ? ` (${address})` : ` <${address}>`, { hasPlainStops: true });
  layout.setter.sentence.allowEnd();
}

export function referenceHandlers(context: Context): Handlers {
  return {
    crossReference(node, layout, next) {
      // A reader could not follow a reference whose two halves have another cell's text between them.
      const font = layout.frame.isInTable && layout.plan.isTexinfo ? { isUnbroken: true } : undefined;
      if (font) layout.within({}, () => crossReference(node, layout, next, context), font);
      else crossReference(node, layout, next, context);
    },
    link,
    linkReference: link,
  };
}
