import { escapeAttribute, escapeText } from "../html/builder/serialize.js";
import { hrefOf, type Renderer } from "../html/builder/state.js";
import { baseNameOf } from "../plan/names.js";
import type { Place } from "../plan/survey.js";

/** Only letters are transliterated: signs such as `…` keep their code. */
async function transliteratedNames(names: string[]): Promise<[spelling: string, name: string][]> {
  const foreign = names.filter((name) => /[^\0-\x7f]/.test(name));
  if (foreign.length === 0) return [];
  const { default: toAscii } = await import("any-ascii");
  const spell = (letter: string): string => toAscii(letter) + (/\p{Script=Han}/u.test(letter) ? " " : "");
  return foreign.map((name) => [name.replace(/[\p{L}\p{M}]/gu, spell), name]);
}

/**
 * The names of the files that only lead elsewhere, with their places. Other manuals link to an anchor or a
 * float as if it had a page; and older versions of makeinfo named pages in transliteration.
 */
export async function findRedirects({ plan }: Renderer, foldCase: boolean): Promise<Map<string, Place>> {
  const fold = (name: string): string => (foldCase ? name.toLowerCase() : name);
  const taken = new Set([...plan.files.keys(), "index"].map(fold));
  const redirects = new Map<string, Place>();
  // A Markdown manual has no such links to keep.
  if (!plan.isTexinfo) return redirects;
  const add = (spelling: string, name: string): void => {
    const [baseName, place] = [baseNameOf(spelling), plan.placeOf(name)];
    if (!baseName || !place || taken.has(fold(baseName))) return;
    taken.add(fold(baseName));
    redirects.set(baseName, place);
  };
  for (const [name, { element }] of plan.manual.targets) {
    if (element.type !== "nodeStart") add(name, name);
  }
  for (const [spelling, name] of await transliteratedNames([...plan.manual.targets.keys()]))
    add(spelling, name);
  return redirects;
}

export function redirectPage(place: Place, renderer: Renderer): string {
  const href = escapeAttribute(hrefOf(place, renderer));
  const title = escapeText(place.unit.node?.name ?? "Top");
  return (
    `<!doctype html>\n<meta charset="utf-8">\n<meta http-equiv="refresh" content="0; url=${href}">\n` +
    `<meta name="robots" content="noindex">\n<title>${title}</title>\n<a href="${href}">${title}</a>\n`
  );
}
