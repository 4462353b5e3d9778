import type { BlockContent, DefinitionContent } from "mdast";
import type {} from "unist";
import type {
  Abbreviation,
  Anchor,
  Argument,
  BlockCell,
  Caption,
  CrossReference,
  DefinitionBlock,
  DefinitionLine,
  DescriptionItem,
  DescriptionList,
  DisplayMath,
  Environment,
  Float,
  Footnote,
  Glyph,
  IndexEntry,
  InlineMath,
  Kbd,
  Key,
  KeyFor,
  KeymapScope,
  KeyTable,
  Line,
  Menu,
  MenuEntry,
  NodeStart,
  Placeholder,
  Preformatted,
  Raw,
  Setting,
  Style,
  Term,
} from "./tree.js";

/** What stands between paragraphs, paragraphs included. */
export type FlowContent = BlockContent | DefinitionContent;

// The keys carry a prefix so that they cannot collide with those of other mdast extensions.
interface AnywhereMap {
  texinfoAnchor: Anchor;
  texinfoIndexEntry: IndexEntry;
  texinfoKeymapScope: KeymapScope;
  texinfoRaw: Raw;
  texinfoSetting: Setting;
}

interface PhrasingMap extends AnywhereMap {
  texinfoAbbreviation: Abbreviation;
  texinfoCrossReference: CrossReference;
  texinfoFootnote: Footnote;
  texinfoGlyph: Glyph;
  texinfoInlineMath: InlineMath;
  texinfoKbd: Kbd;
  texinfoKey: Key;
  texinfoKeyFor: KeyFor;
  texinfoStyle: Style;
}

interface BlockMap extends AnywhereMap {
  texinfoCaption: Caption;
  texinfoDefinitionBlock: DefinitionBlock;
  texinfoDefinitionLine: DefinitionLine;
  texinfoDescriptionList: DescriptionList;
  texinfoDisplayMath: DisplayMath;
  texinfoEnvironment: Environment;
  texinfoFloat: Float;
  texinfoKeyTable: KeyTable;
  texinfoLine: Line;
  texinfoMenu: Menu;
  texinfoMenuEntry: MenuEntry;
  texinfoNodeStart: NodeStart;
  texinfoPlaceholder: Placeholder;
  texinfoPreformatted: Preformatted;
}

declare module "mdast" {
  interface PhrasingContentMap extends PhrasingMap {}
  interface BlockContentMap extends BlockMap {}
  interface RowContentMap {
    texinfoBlockCell: BlockCell;
  }
  interface RootContentMap extends PhrasingMap, BlockMap {
    texinfoArgument: Argument;
    texinfoBlockCell: BlockCell;
    texinfoDescriptionItem: DescriptionItem;
    texinfoTerm: Term;
  }

  interface Node {
    /** With `Metadata.hasLayout`: the blank lines that follow this block in the source. */
    blankLinesAfter?: number;
    /** With `Metadata.hasLayout`: the blank lines before it, if it is the first in its parent. */
    blankLinesBefore?: number;
    /** With `Metadata.hasLayout`, on an index entry or anchor: the source has it in the paragraph before it. */
    endsParagraph?: boolean;
  }
  interface Heading {
    /** The Texinfo command as written, such as `appendixsec` or `subheading`. */
    command?: string;
    /** Such as `2.1` or `A`. */
    number?: string;
  }
  interface Paragraph {
    /** `true` after `@indent`, `false` after `@noindent`. */
    indent?: boolean;
    /** With `Metadata.hasLayout`: how far the source indents it, for `@paragraphindent asis`. */
    leadingSpaces?: number;
  }
  interface Blockquote {
    small?: boolean;
  }
  interface InlineCode {
    /** From `@verb`. */
    verbatim?: boolean;
  }
  interface List {
    /** The mark of `@itemize`; `a` or `A` for an `@enumerate` that counts in letters. */
    marker?: string;
  }
  interface Table {
    /** Each column's share of the line, from `@columnfractions`. */
    widths?: number[];
    /** With `Metadata.hasLayout`: the text that each column is as wide as, if there are no `widths`. */
    prototypes?: PhrasingContent[][];
  }
  interface TableRow {
    /** Whether the row is a `@headitem`. Absent in Markdown, where the first row is the header. */
    header?: boolean;
  }
  interface Link {
    /** Whether output without links shows the address after the text. */
    showUrl?: boolean;
  }
  interface Image {
    /** Set, if only to `""`, on `@image`, whose `url` is a file name without extension. */
    extension?: string;
    width?: string;
    height?: string;
  }
}

declare module "unist" {
  interface Position {
    /** The file that the points are in. */
    file?: string;
    /** The node comes from a macro or `@value`, and this is the position of the call. */
    expanded?: boolean;
  }
}
