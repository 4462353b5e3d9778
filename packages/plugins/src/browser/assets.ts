import type { Views } from "../page/views.js";
import { scriptFor } from "./script.js";
import { stylesFor } from "./styles.js";

/** A `<style>` or `<script>` for the page's head. */
export interface Asset {
  tagName: "style" | "script";
  content: string;
}

export function assetsFor(views: Views): Asset[] {
  const assets: Asset[] = [
    { tagName: "style", content: stylesFor(views) },
    { tagName: "script", content: scriptFor(views) },
  ];
  return assets.filter(({ content }) => content);
}

export const assetsHtml = (views: Views): string =>
  assetsFor(views)
    .map(({ tagName, content }) => `<${tagName}>${content}</${tagName}>`)
    .join("\n");
