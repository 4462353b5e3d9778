import type { Position } from "unist";

/** What a box of text looks like. */
export interface Box {
  /** The other tool's name for it, such as `tip`, `danger` or `tab`. A box without one shows only its content. */
  kind?: string | undefined;
  /** A title that is not Markdown. An empty one turns off the usual label. */
  label?: string | undefined;
  /** Whether the reader can fold it, and how it starts. */
  fold?: "open" | "closed" | undefined;
}

/** A part of another file. */
export interface Inclusion {
  /** The file's name as it is written, with any range of lines or name of a section after it. */
  target: string;
  /** Whether it is shown as a block of code. */
  isCode?: boolean;
}

/** What a line of another tool's syntax means. */
export type Meaning =
  /** A box whose content is the indented lines after it. */
  | { type: "indented"; box: Box }
  /** A box whose content ends at the `close` of the same family. */
  | { type: "open"; family: string; box: Box; warning?: string | undefined }
  | { type: "close"; family: string }
  /** A box whose content is on the marker's own line. */
  | { type: "whole"; box: Box; warning?: string | undefined }
  | { type: "include"; inclusion: Inclusion }
  /** An HTML tag whose content is Markdown. */
  | { type: "tag"; value: string }
  | { type: "nothing"; warning?: string };

/** Another tool's syntax, from the first character of a line's text to the end of that line or a later one. */
export interface Marker {
  start: number;
  end: number;
  meaning: Meaning;
  /** The stretch of it that is Markdown: a title, or the content of a `whole` box. */
  inner?: { start: number; end: number } | undefined;
}

/** Warns of something that cannot be shown as its author meant. */
export type Warn = (position: Position | undefined, message: string) => void;
