import { noteKeyContexts } from "@keybook/markup/internal";
import type { Address, Diagnostic, Manual, Target } from "@keybook/texinfo";
import type { PhrasingContent, Root, RootContent } from "mdast";
import type { Position } from "unist";
import { assignFiles, type FileNaming } from "./files.js";
import { ExternalManuals, manualName, type Split } from "./htmlxref.js";
import { assignIds } from "./ids.js";
import { type Images, locateImages } from "./images.js";
import type { RenderOptions } from "./options.js";
import { type Place, type Survey, survey, type Unit } from "./survey.js";
import { type Words, wordsFor } from "./words.js";

const SAFE_SCHEMES = /^(https?|ftps?|mailto|news|ircs?|xmpp|tel|git|ssh|info|man)$/i;

/** Where a link leads: to a place in this manual, or elsewhere. */
export type Destination =
  | { type: "place"; place: Place }
  | { type: "manual"; address: Address; url: string | undefined }
  | { type: "url"; url: string };

interface Positioned {
  position?: Position | undefined;
}

/** What references need to know of a node, anchor or float. */
export interface Referent {
  element: Target["element"];
  place: Place;
  /** The heading of a node, or the text of a named anchor. */
  title: PhrasingContent[] | undefined;
}

/** As much of a manual as can bear on the meaning of its keys. */
function aroundKeys({ keys, blocksWithKeys }: Survey): Root {
  const matters = (node: RootContent): boolean =>
    blocksWithKeys.has(node) || node.type === "nodeStart" || node.type === "heading" || !("children" in node);
  const units = new Set(keys.map(({ unit }) => unit));
  return { type: "root", children: [...units].flatMap(({ children }) => children.filter(matters)) };
}

/** All that must be known of the whole manual before any one page can be rendered. */
export class Plan {
  readonly manual: Manual;
  readonly options: RenderOptions & FileNaming;
  readonly split: Split;
  readonly found: Survey;
  /** In the language that the manual starts in. */
  readonly words: Words;
  readonly images: Images;
  readonly diagnostics: Diagnostic[] = [];
  readonly isTexinfo: boolean;
  /** Whether `--` and quotation marks are Texinfo's ways to write punctuation. In Markdown they are not. */
  readonly smart: boolean;
  /** The units of each file, by its name without extension. */
  readonly files: Map<string, Unit[]>;
  private readonly targets = new Map<string, Referent>();
  private readonly external: ExternalManuals;
  private readonly wordsByLanguage = new Map<string, Words>();

  /** With `isPaged` false, as for Info, the plan leaves out what only pages need, such as ids. */
  constructor(manual: Manual, options: RenderOptions & FileNaming, split: Split, isPaged = true) {
    this.manual = manual;
    this.options = options;
    this.split = split;
    this.found = survey(manual);
    // Pages can switch notation. In other outputs, keys that stay as written do not depend on their context.
    if (isPaged || options.notation !== "written") noteKeyContexts(aroundKeys(this.found));
    this.words = { ...wordsFor(this.found.language), ...options.words };
    this.isTexinfo = manual.metadata.syntax !== "markdown";
    this.smart = this.isTexinfo;
    this.external = new ExternalManuals(options.htmlxref ?? [], split);
    this.images = locateImages(this.found.images, options.findImage, this.warn.bind(this));
    this.files = assignFiles(this.found, split, options);
    if (isPaged) assignIds(manual, this.found, split);
    for (const node of this.found.unresolved) {
      this.warn(node, "no-keymap", `@${node.type.toLowerCase()} needs a keymap, and none was given`);
    }
  }

  /** The words in the language of a place that has these settings. */
  wordsAt(settings: ReadonlyMap<string, string> | undefined): Words {
    const language = settings?.get("documentlanguage");
    if (language === undefined) return this.words;
    const words = this.wordsByLanguage.get(language) ?? { ...wordsFor(language), ...this.options.words };
    this.wordsByLanguage.set(language, words);
    return words;
  }

  /** Warns of files whose names differ only in case. Each name comes with the node or anchor that it is for. */
  checkFileNames(extension: string, more: readonly [baseName: string, owner: Positioned][] = []): void {
    const pages = [...this.files].map(([name, [unit]]): [string, Positioned] => [
      name,
      unit?.node?.start ?? {},
    ]);
    const spellings = new Map([["index", "index"]]);
    for (const [name, owner] of [...pages, ...more]) {
      const other = spellings.get(name.toLowerCase()) ?? name;
      spellings.set(name.toLowerCase(), other);
      if (other === name || this.options.foldCase) continue;
      const message = `${name}${extension} and ${other}${extension} differ only in case, so a copy on macOS or Windows loses one; --fold-case makes them one page`;
      this.warn(owner, "case-collision", message);
    }
  }

  /** Warns of mistakes in `htmlxref.cnf`, and once of each manual that references cannot be linked to. */
  checkExternalReferences(): void {
    for (const diagnostic of this.external.diagnostics) this.diagnostics.push(diagnostic);
    const seen = new Set(["dir"]);
    for (const reference of this.found.externalReferences) {
      const name = manualName(reference.manual ?? "");
      if (seen.has(name)) continue;
      seen.add(name);
      if (this.external.urlOf(reference) !== undefined) continue;
      const message = `References to the manual "${name}" are not links; give its address in htmlxref.cnf`;
      this.warn(reference, "unknown-manual", message);
    }
  }

  resolve(address: Address): Destination | undefined {
    if (address.manual !== undefined) {
      const url = this.external.urlOf(address);
      return { type: "manual", address, url: url && this.allowedUrl(url) };
    }
    const place = this.placeOf(address.node);
    return place && { type: "place", place };
  }

  /** A target on the title page, which is not shown, is at the very start. */
  referent(name: string): Referent | undefined {
    const known = this.targets.get(name);
    if (known) return known;
    const element = this.manual.targets.get(name)?.element;
    if (!element) return undefined;
    const place = this.found.places.get(element) ?? { unit: this.found.units[0], id: "", heading: undefined };
    const title = element.type === "anchor" ? element.children : this.manual.nodes.get(name)?.title;
    const referent = { element, place, title: title?.length ? title : undefined };
    this.targets.set(name, referent);
    return referent;
  }

  placeOf(name: string): Place | undefined {
    return this.referent(name)?.place;
  }

  isFirstInFile(unit: Unit): boolean {
    return this.files.get(unit.baseName)?.[0] === unit;
  }

  /** The URL, unless it could run a script and the output must be safe. */
  allowedUrl(url: string): string | undefined {
    if (!this.options.safe) return url;
    // Browsers skip spaces and control characters when they read a scheme.
    const scheme = /^([^/?#:]*):/.exec(url.replace(/[\s\p{Cc}]/gu, ""))?.[1];
    return scheme === undefined || SAFE_SCHEMES.test(scheme) ? url : undefined;
  }

  warn({ position }: Positioned, rule: string, message: string): void {
    const file = position?.file ?? this.manual.files[0] ?? "";
    const { line = 1, column = 1 } = position?.start ?? {};
    this.diagnostics.push({ file, line, column, severity: "warning", rule, message });
  }
}
