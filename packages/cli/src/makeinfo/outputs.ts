import { basename, join, resolve } from "node:path";
import type { Format } from "../formats/format.js";
import type { LoadedManual } from "../input/manual.js";
import { isInside, statOf } from "../paths.js";
import type { Request } from "./request.js";

/** The name of the Info file when `-o` gives none: that of `@setfilename`, or else the input's. */
function infoName({ manual, settings }: LoadedManual): string {
  const input = settings.input === "-" ? "stdin" : basename(settings.input ?? "");
  const named = manual.metadata.settings.get("setfilename") ?? "";
  // Only the caller may send output out of the current folder; the manual may not.
  const path = isInside(resolve(named), resolve(".")) ? named : basename(named);
  return path || `${input.replace(/(?<=.)\.(te?x(i|info)?|txi(nfo)?|md)$/, "")}.info`;
}

export function isSplitHtml({ format, split, output }: Request): boolean {
  return (
    format === "html" && split !== false && output !== "-" && !/^\/dev\/(null|stdout)$/.test(output ?? "")
  );
}

/** Where makeinfo would write. */
export function outputPath(request: Request, loaded: LoadedManual): string {
  const { format, output } = request;
  const name = infoName(loaded);
  const stem = basename(name).replace(/(?<=.)\.[^.]*$/, "");
  if (isSplitHtml(request)) return output ?? `${stem}_html`;
  const usual = { info: name, plaintext: `${stem}.txt`, html: `${stem}.html`, epub: `${stem}.epub` }[format];
  if (output === undefined) return format === "plaintext" ? "-" : usual;
  const isFolder = /[/\\]$/.test(output) || (output !== "-" && statOf(output)?.isDirectory());
  return isFolder ? join(output, basename(usual)) : output;
}

/** What `--css-include`, `--css-ref` and `EXTRA_HEAD` add to each page's head. */
function headOf(
  { cssFiles, cssRefs, head }: Request["html"],
  { sources, renderOptions }: LoadedManual,
): string {
  const styles = cssFiles.map((path) => `<style>\n${sources.require(path).replaceAll("</", "<\\/")}</style>`);
  const escaped = (url: string): string => url.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const links = cssRefs.map((url) => `<link rel="stylesheet" href="${escaped(url)}">`);
  return [renderOptions.head, ...styles, ...links, head].filter(Boolean).join("\n");
}

/** The manual with the options of the renderer that the call asks for. */
export function withOptions(request: Request, loaded: LoadedManual): LoadedManual {
  const { html, split, headers, numberSections, format } = request;
  const forPages = format === "html" && {
    head: headOf(html, loaded),
    navigation: headers,
    redirects: html.redirects,
    topUpUrl: html.topUpUrl,
    ...(split && { split }),
  };
  const notation = loaded.settings.notation ?? loaded.keymap?.notation ?? "written";
  return { ...loaded, renderOptions: { ...loaded.renderOptions, notation, numberSections, ...forPages } };
}

/** The entry of the command's table of outputs that writes what the call asks for. */
export async function formatOf(request: Request): Promise<Format> {
  const { format, info, split } = request;
  if (format === "html" || format === "epub") {
    const { FORMATS } = await import("../formats/index.js");
    return FORMATS[isSplitHtml(request) ? "site" : format];
  }
  const { planInfo } = await import("../formats/info.js");
  const options = { ...info, ...(split === false && { splitSize: Infinity }), headers: format === "info" };
  return {
    type: "file",
    conditionals: format,
    defaultPath: (name) => `${name}.info`,
    plan: async (loaded, path) =>
      planInfo(loaded, path, { ...options, fileName: basename(infoName(loaded)), copiesImages: false }),
  };
}
