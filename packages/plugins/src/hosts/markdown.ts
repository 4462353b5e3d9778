import type { MarkdownParser } from "@keybook/markup/internal";
import { assetsHtml } from "../browser/assets.js";
import { toHtml, toPlainHtml } from "../page/html.js";
import { replaceKeys } from "../page/source.js";
import { switchElement } from "../page/switch.js";
import type { Views } from "../page/views.js";

/** Replaces the key markup of a page by bare `<kbd>`, which any host of Markdown shows. */
export const expandPlainly = (text: string, views: Views, parse?: MarkdownParser): string =>
  replaceKeys(text, { views, parse, write: toPlainHtml, keepsHtml: true });

/** Replaces the key markup of a page by key caps. Their styles, and any switch with its script, go before the first. */
export function expandWithAssets(text: string, views: Views, parse?: MarkdownParser): string {
  const lead = (varies: boolean): string =>
    [assetsHtml(views), ...(varies ? [toHtml(switchElement(views))] : [])].join("\n\n");
  return replaceKeys(text, { views, parse, write: toHtml, lead });
}
