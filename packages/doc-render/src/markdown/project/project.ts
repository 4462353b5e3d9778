import type { Point } from "unist";

/** A line of a table of contents: a page, or a title for those beneath it. */
export interface NavEntry {
  label: string | undefined;
  /** Relative to the folder of pages. */
  url: string | undefined;
  children: NavEntry[];
  place: Point;
}

/** What another tool's configuration says of a manual. */
export interface Project {
  title?: string | undefined;
  description?: string | undefined;
  lang?: string | undefined;
  /** The folder of pages, relative to the configuration. */
  folder: string;
  nav?: NavEntry[] | undefined;
}

/** Reads a configuration file. What it throws says what is wrong. */
export type ProjectReader = (text: string) => Project;

export const textIn = (value: unknown): string | undefined =>
  (typeof value === "string" || typeof value === "number" ? String(value).trim() : "") || undefined;
