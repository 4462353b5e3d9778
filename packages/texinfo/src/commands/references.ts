import type { PhrasingContent } from "mdast";
import { type Command, type CommandTable, commands, type Frame } from "../frame.js";
import { argumentsOf, type Parser } from "../parser.js";
import { addressOf, nameArguments, nameOf, nodeNameOf, plainText, text } from "../phrasing.js";
import type { Anchor, CrossReference } from "../tree.js";
import { markCommand, silentCommand } from "./braces.js";

type ArgumentName = CrossReference["children"][number]["name"];

function referenceCommand(names: readonly ArgumentName[]): Command {
  const manualAt = names.indexOf("manual");
  return markCommand((parser, frame) => {
    // On the first line of a table it is only named, and has no content.
    if (!frame.children) return text("");
    const values = argumentsOf(frame);
    const address = addressOf(values[0] ?? []);
    const reference: CrossReference = {
      type: "crossReference",
      command: frame.name,
      node: address.node,
      children: nameArguments(names, values),
      position: parser.span(frame),
    };
    const written = values.length > manualAt && nameOf(values[manualAt] ?? []).replace(/^\((.*)\)$/, "$1");
    const manual = written || address.manual;
    const book = reference.children.some(({ name }) => name === "book");
    if (manual) reference.manual = manual;
    else if (book) reference.manual = "";
    else if (reference.node) parser.collector.references.push(reference);
    else
      parser.report.error(reference.position, "missing-argument", `@${frame.name} needs a node or a manual`);
    return reference;
  }, names.length);
}

function markLink(parser: Parser, frame: Frame): PhrasingContent {
  const [target = [], label = [], replacement = []] = argumentsOf(frame);
  const address = plainText(target).replace(/\n[ \t]*/g, "");
  const shown = replacement.length > 0 ? replacement : label;
  if (!address) {
    if (shown.length === 0 && frame.children)
      parser.report.warn(frame.opening, "missing-argument", `@${frame.name} needs an address`);
    return { type: "style", command: "asis", children: shown, position: parser.span(frame) };
  }
  return {
    type: "link",
    url: frame.name === "email" ? `mailto:${address}` : address,
    showUrl: shown === label && label.length > 0,
    children: shown.length > 0 ? shown : [text(address)],
    position: parser.span(frame),
  };
}

function finishAnchor(parser: Parser, frame: Frame): void {
  const [name = [], children = []] = argumentsOf(frame);
  const anchor: Anchor = { type: "anchor", name: nodeNameOf(name), children, position: parser.span(frame) };
  if (addressOf(name).manual !== undefined) {
    parser.warnUnportable(`"${anchor.name}" is the syntax for a node of another manual`, anchor.position);
  }
  if (parser.keepsLayout) anchor.written = name;
  if (parser.collector.addTarget(anchor.name, anchor, name)) parser.add(anchor);
}

export const REFERENCE_COMMANDS: CommandTable = [
  ...commands("xref pxref ref", referenceCommand(["node", "label", "title", "manual", "book"])),
  ...commands("inforef link", referenceCommand(["node", "label", "manual"])),
  ...commands("url uref", markCommand(markLink, 3)),
  ...commands("email", markCommand(markLink, 2)),
  ...commands("anchor", silentCommand(finishAnchor)),
  ...commands("namedanchor", silentCommand(finishAnchor, 2)),
];
