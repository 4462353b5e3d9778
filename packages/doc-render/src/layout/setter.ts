import type { Font } from "./font.js";
import type { Sentence } from "./sentence.js";
import type { Ink } from "./sheet.js";

/** How one paragraph, heading or example is broken into lines. */
export interface Shape {
  /** `filled` breaks where the width ends; `lines` also where the source does; `kept` only there, with all spaces. */
  mode: "filled" | "lines" | "kept";
  firstIndent: number;
  indent: number;
  /** The column that no filled line passes. */
  width: number;
  /** What stands between two sentences. */
  sentenceGap: string;
  expandsTabs: boolean;
}

/** Sets running text in lines on a sheet. */
export interface Setter {
  readonly sentence: Sentence;
  /** Adds text that may hold spaces and newlines. */
  write(text: string, font: Font): void;
  /** Adds to the word something that has no bearing on the end of a sentence, such as a quotation mark. */
  attach(text: string, ink: Ink): void;
  breakLine(): void;
  /** Ends the last line. More text may follow, on the next. */
  finish(): void;
}
