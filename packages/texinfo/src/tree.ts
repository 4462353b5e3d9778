import type { Literal, Node, Parent, PhrasingContent } from "mdast";
import type { FlowContent } from "./content.js";

interface PhrasingParent extends Parent {
  children: PhrasingContent[];
}

interface FlowParent extends Parent {
  children: FlowContent[];
}

interface ArgumentParent<Name extends string> extends Parent {
  children: Argument<Name>[];
}

/** One named part of a command that has several. Empty arguments are left out. */
export interface Argument<Name extends string = string> extends PhrasingParent {
  type: "argument";
  name: Name;
  /** On the parts of an index entry: the text of `@sortas`. */
  sortAs?: string;
}

/** A node, anchor or float, in this manual or in another. */
export interface Address {
  /** As `nameOf` gives it. Empty when a whole manual is meant. */
  node: string;
  /** The other manual's name as written, such as `emacs` or `dir`. */
  manual?: string;
}

/** `@node`: the siblings that follow, up to the next one, are its content. The children are its name. */
export interface NodeStart extends PhrasingParent {
  type: "nodeStart";
  name: string;
}

/** `@anchor`, or `@namedanchor`, whose children are the text for references to it. */
export interface Anchor extends PhrasingParent {
  type: "anchor";
  name: string;
  /** With `Metadata.hasLayout`: its name with the markup that it was written with. */
  written?: PhrasingContent[];
}

/** A command that marks text and has no type of its own, such as `@var`, `@samp` or `@w`. */
export interface Style extends PhrasingParent {
  type: "style";
  command: string;
}

/** A symbol such as `@dots{}`. `value` is how HTML shows it. */
export interface Glyph extends Literal {
  type: "glyph";
  command: string;
}

/** `@kbd`; also an item of `@table @kbd` and the text of `@kindex`. */
export interface Kbd extends PhrasingParent {
  type: "kbd";
  /** Set when the source has no `@kbd{}` around the text: the command that implies it. */
  impliedBy?: "item" | "kindex";
  /**
   * Where the content starts and ends in the text of `position.file`, as the reader gave it.
   * Absent when a macro or `@value` had a part in it: then it must not be rewritten.
   */
  range?: [start: number, end: number];
  /**
   * How it was written, when not in a Texinfo file. With `markdown`, `range` is the Texinfo between the
   * braces. With `html`, `range` runs from the first `<kbd>` to the last `</kbd>`, without those two, and may
   * hold more tags (`Ctrl</kbd>+<kbd>C`); text put there is Markdown, and a capital in it has no Shift.
   */
  syntax?: "markdown" | "html";
}

/** `@key`: one named key. */
export interface Key extends PhrasingParent, Pick<Kbd, "range" | "impliedBy" | "syntax"> {
  type: "key";
}

/** `@keyfor{command}`: the key that runs a command. */
export interface KeyFor extends Node {
  type: "keyFor";
  command: string;
}

/** `@keytable{map}`: the table of a keymap's keys. */
export interface KeyTable extends Node {
  type: "keyTable";
  map: string;
}

/** `@keymap{map}`: the keymap that the rest of the section speaks of. */
export interface KeymapScope extends Node {
  type: "keymapScope";
  map: string;
}

/** `@xref`, `@pxref`, `@ref`, `@inforef` or `@link`. */
export interface CrossReference
  extends Address,
    ArgumentParent<"node" | "label" | "title" | "manual" | "book"> {
  type: "crossReference";
  command: string;
}

/** `@abbr` or `@acronym`. */
export interface Abbreviation extends ArgumentParent<"text" | "meaning"> {
  type: "abbreviation";
  command: string;
}

/** `@footnote`, with its content in place. */
export interface Footnote extends FlowParent {
  type: "footnote";
}

/** `@math`, as TeX. The shape is that of mdast-util-math. */
export interface InlineMath extends Literal {
  type: "inlineMath";
  /** With `Metadata.hasLayout`: its content with the Texinfo markup that it was written with. */
  written?: PhrasingContent[];
}

/** `@displaymath`, as TeX. The shape is that of mdast-util-math. */
export interface DisplayMath extends Literal {
  type: "math";
}

/** A raw block or `@inlineraw` for the chosen format, unless that is HTML, which has mdast's `html`. */
export interface Raw extends Literal {
  type: "raw";
  format: string;
}

/** An index entry, written or implied by a definition, `@ftable` or `@vtable`. It shows nothing in place. */
export interface IndexEntry extends ArgumentParent<"entry" | "subentry" | "seeentry" | "seealso"> {
  type: "indexEntry";
  /** The index that it was entered in, before merging: `cp`, `fn`, `ky` and so on. */
  index: string;
  /** With `Metadata.hasLayout`, on an entry that is implied: its text with the markup that it was written with. */
  written?: PhrasingContent[];
}

/** A setting that holds from here on, such as `@deftypefnnewline on` or `@set txicodevaristt`. */
export interface Setting extends Literal {
  type: "setting";
  name: string;
}

/** A place for generated matter. `value` is the command's argument. */
export interface Placeholder extends Literal {
  type: "placeholder";
  command:
    | "contents"
    | "shortcontents"
    | "printindex"
    | "listoffloats"
    | "insertcopying"
    | "maketitle"
    | "sp";
}

/** A line set apart. `label` is the argument of `@quotation` or `@cartouche`. */
export interface Line extends PhrasingParent {
  type: "line";
  command: "center" | "exdent" | "title" | "subtitle" | "author" | "label";
}

/** `@example`, `@lisp`, `@display`, `@format`, `@cartouche`, `@indentedblock` and their like. */
export interface Environment extends FlowParent {
  type: "environment";
  /** Without the prefix `small`. */
  command: string;
  small?: boolean;
  /** The arguments of `@example`, of which the first is by custom a language. */
  classes?: string[];
}

/** Text whose lines and spaces are kept: what a paragraph is inside `@example` and its like. */
export interface Preformatted extends PhrasingParent {
  type: "preformatted";
}

/** `@table`, `@ftable` or `@vtable`. */
export interface DescriptionList extends Parent {
  type: "descriptionList";
  children: DescriptionItem[];
}

/** One or more terms, then what describes them. */
export interface DescriptionItem extends Parent {
  type: "descriptionItem";
  children: (Term | FlowContent)[];
}

/** `@item` or `@itemx`, with the table's command applied, after the index entries and anchors that lead to it. */
export interface Term extends PhrasingParent {
  type: "term";
}

/** A cell of `@multitable` that holds more than one paragraph's text. */
export interface BlockCell extends FlowParent {
  type: "blockCell";
}

/** `@deffn` and its relatives, or `@defblock`: definition lines and their descriptions, in source order. */
export interface DefinitionBlock extends FlowParent {
  type: "definitionBlock";
  command: string;
}

/** The heading of a definition. A category that the command implies is filled in, in English. */
export interface DefinitionLine extends Parent {
  type: "definitionLine";
  /** Without the final `x`. */
  command: string;
  /** The word between category and class: "Method on Window", "Instance Variable of Window". */
  relation?: "on" | "of";
  children: (Argument<"category" | "class" | "type" | "name" | "arguments"> | IndexEntry)[];
}

/** `@float`. Its captions are among its children. */
export interface Float extends FlowParent {
  type: "float";
  /** Such as `Figure`; may be empty. */
  kind: string;
  /** Its label. Only a labelled float has a number. */
  name?: string;
  number?: string;
}

/** `@caption` or `@shortcaption`. */
export interface Caption extends FlowParent {
  type: "caption";
  short: boolean;
}

/** `@menu`, or `@detailmenu` within one: entries, and `preformatted` comments between them. */
export interface Menu extends FlowParent {
  type: "menu";
  detailed: boolean;
}

/** One entry of a menu. */
export interface MenuEntry extends Address, ArgumentParent<"label" | "node" | "description"> {
  type: "menuEntry";
  /** With `Metadata.hasLayout`: the punctuation and white space that the source has around the arguments. */
  separators?: { start: string; afterLabel: string; afterNode: string };
}
