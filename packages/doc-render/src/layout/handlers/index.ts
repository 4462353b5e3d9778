import type { Handlers } from "../look.js";
import { BLOCK_HANDLERS } from "./blocks.js";
import { LIST_HANDLERS } from "./lists.js";
import { PHRASING_HANDLERS } from "./phrasing.js";
import { TABLE_HANDLERS } from "./tables.js";

/** What text and Info lay out alike. Each adds its own headings, references, menus, keys, images and footnotes. */
export const SHARED_HANDLERS: Handlers = {
  ...PHRASING_HANDLERS,
  ...BLOCK_HANDLERS,
  ...LIST_HANDLERS,
  ...TABLE_HANDLERS,
};
