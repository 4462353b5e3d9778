import { createSpeller } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import { Layout, type Typesetting } from "../layout/layout.js";
import type { Look } from "../layout/look.js";
import type { ImageFile } from "../plan/options.js";
import { Plan } from "../plan/plan.js";
import type { Unit } from "../plan/survey.js";
import { wordsFor } from "../plan/words.js";
import type { Context } from "./context.js";
import { encodingFor, repertoireOf } from "./encoding.js";
import { assembleFiles, concatenated, type InfoFile } from "./files.js";
import { infoHandlers } from "./handlers.js";
import { withInfoParts } from "./markdown.js";
import { Names } from "./names.js";
import { type InfoNode, NodeWriter } from "./nodes.js";
import type { InfoOptions } from "./options.js";
import { preambleOf } from "./preamble.js";

/** An Info manual. */
export interface InfoOutput {
  /** The main file, and then its parts if it is split. */
  files: InfoFile[];
  /** The pictures that it refers to, which belong beside it. */
  images: ImageFile[];
  diagnostics: Diagnostic[];
}

const baseName = (path: string): string => path.replace(/[/\\]+$/, "").replace(/.*[/\\]/s, "");

function defaultFileName({ metadata, files }: Manual): string {
  const stem = baseName(files[0] ?? "").replace(/(?<=.)\.(te?xi(nfo)?|tex|md|markdown)$/i, "");
  return baseName(metadata.settings.get("setfilename") ?? "") || `${stem || "manual"}.info`;
}

/** Makes the state that handlers share, and the layout whose handlers share it. */
function prepare(plan: Plan, options: InfoOptions, width: number): [Context, Typesetting] {
  const encoding = options.encoding ?? encodingFor(plan.manual.metadata.encoding);
  const repertoire = repertoireOf(encoding, options.ascii);
  const look: Look = {
    ...repertoire,
    handlers: {},
    followsMakeinfo: plan.manual.metadata.hasLayout ?? false,
    sentenceGap: plan.isTexinfo ? "  " : " ",
    wrapsHeadings: false,
    expandsTabs: false,
    hasInk: false,
  };
  const typesetting = { plan, look, speller: createSpeller(options.notation) };
  const context: Context = {
    options,
    encoding,
    repertoire,
    names: new Names(new Layout(typesetting, plan.found.units[0], width)),
    hasHeaders: options.headers ?? true,
    entryPlaces: new Map(),
    images: new Map(),
  };
  look.handlers = infoHandlers(context);
  return [context, typesetting];
}

/** Writes a manual as Info, filled as makeinfo fills it. Parse Texinfo with the format `info` for this. */
export function renderInfo(source: Manual, options: InfoOptions = {}): InfoOutput {
  const { width = 72, splitSize = 300_000, producer = "Keybook", notation, words, numberSections } = options;
  if (!(width >= 1 && splitSize >= 1))
    throw new RangeError("The width and the split size must be at least 1");
  const fileName = options.fileName ?? defaultFileName(source);
  const indexTitle = words?.index ?? wordsFor(source.metadata.language).index;
  const needsParts = source.metadata.syntax === "markdown" && options.headers !== false;
  const manual = needsParts ? withInfoParts(source, fileName.replace(/\.info$/, ""), indexTitle) : source;
  const plan = new Plan(manual, { notation, words, numberSections }, "mono", false);
  const [context, typesetting] = prepare(plan, options, width);
  const { hasHeaders, repertoire } = context;
  const { units } = plan.found;
  const [first] = units;
  const start = first.node && hasHeaders ? first.children.indexOf(first.node.start) : 0;

  const targets = new Map<Nodes, string>();
  for (const [name, { element }] of manual.targets)
    if (element.type !== "nodeStart") targets.set(element, name);
  const writer = new NodeWriter(context, repertoire.clean(fileName), targets);
  const written = new Map<Unit, InfoNode[]>();
  // An index gives the line of each entry, so the nodes that print one are written last.
  const indices = new Set(hasHeaders ? plan.found.printedIndices.values() : []);
  for (const unit of [...units.filter((each) => !indices.has(each)), ...indices]) {
    const content = unit === first ? unit.children.slice(start) : unit.children;
    written.set(unit, writer.write(unit.node, content, new Layout(typesetting, unit, width)));
  }
  const nodes = units.flatMap((unit) => written.get(unit) ?? []);
  const common = { images: [...context.images.values()], diagnostics: plan.diagnostics };
  if (!hasHeaders) {
    return {
      files: [{ path: fileName, contents: concatenated(nodes.map(({ bytes }) => bytes)) }],
      ...common,
    };
  }
  // An anchor on the title page or before the first node is at the very start.
  for (const name of targets.values()) nodes[0]?.anchors.push({ name: context.names.local(name), offset: 0 });

  const firstLine = `This is ${fileName}, produced by ${producer} from ${baseName(manual.files[0] ?? "")}.`;
  const preamble = preambleOf(
    firstLine,
    first.children.slice(0, start),
    new Layout(typesetting, first, width),
  );
  const { language } = manual.metadata;
  const variables = `coding: ${context.encoding}\n${language && /^[\w@.-]+$/.test(language) ? `Info-documentlanguage: ${language}\n` : ""}`;
  const { encode } = repertoire;
  return {
    files: assembleFiles({ fileName, preamble: encode(preamble), nodes, variables, splitSize, encode }),
    ...common,
  };
}
