import type { Target } from "@keybook/texinfo";
import { isNodeStart } from "../content/listings.js";
import { escapeAttribute, escapeText } from "../html/builder/serialize.js";
import { hrefOf, type Renderer } from "../html/builder/state.js";
import { baseNameOf } from "../plan/names.js";
import type { Plan } from "../plan/plan.js";
import type { Place } from "../plan/survey.js";

/** A way in which the name of a node, anchor or float has been written. */
interface Spelling {
  spelling: string;
  name: string;
}

/** Only letters are transliterated: signs such as `…` keep their code. */
async function transliterated(spellings: Spelling[]): Promise<Spelling[]> {
  const foreign = spellings.filter(({ spelling }) => /[^\0-\x7f]/.test(spelling));
  if (foreign.length === 0) return [];
  const { default: toAscii } = await import("any-ascii");
  const spell = (letter: string): string => toAscii(letter) + (/\p{Script=Han}/u.test(letter) ? " " : "");
  return foreign.map(({ spelling, name }) => ({ spelling: spelling.replace(/[\p{L}\p{M}]/gu, spell), name }));
}

/** A file that only leads elsewhere. */
export interface Redirect {
  baseName: string;
  place: Place;
  element: Target["element"];
  /** Whether the file has a spelling that only older links use. */
  isFormer: boolean;
}

/**
 * Other manuals link to a node, anchor or float as if it had a page. Older versions of makeinfo also named pages
 * in transliteration, and with capitals for `@sc`.
 */
export async function findRedirects(plan: Plan): Promise<Redirect[]> {
  const { targets } = plan.manual;
  const fold = (name: string): string => (plan.options.foldCase ? name.toLowerCase() : name);
  const taken = new Set([...plan.files.keys(), "index"].map(fold));
  const redirects: Redirect[] = [];
  const add = (spelling: string, name: string): void => {
    const [baseName, referent] = [baseNameOf(spelling), plan.referent(name)];
    if (!baseName || !referent || taken.has(fold(baseName))) return;
    taken.add(fold(baseName));
    redirects.push({
      baseName,
      place: referent.place,
      element: referent.element,
      isFormer: spelling !== name,
    });
  };
  // In a Markdown manual only pages and their former names have had files of their own. The rest are `page#id`.
  for (const name of targets.keys()) if (plan.isTexinfo || !name.includes("#")) add(name, name);
  if (!plan.isTexinfo) return redirects;
  const spellings = [...targets].flatMap(([name, { formerName }]): Spelling[] =>
    formerName === undefined
      ? [{ spelling: name, name }]
      : [
          { spelling: name, name },
          { spelling: formerName, name },
        ],
  );
  for (const { spelling, name } of [...spellings, ...(await transliterated(spellings))]) add(spelling, name);
  return redirects;
}

export function isOwnPageButForCase({ baseName, place }: Redirect): boolean {
  return baseName.toLowerCase() === place.unit.baseName.toLowerCase();
}

/** A link to a node's former page may name any place in it, and only a script can pass that on. */
function forwardingScript({ unit }: Place): string {
  return `<script>if(location.hash)location.replace("${unit.baseName}.html"+location.hash)</script>\n`;
}

export function redirectPage(place: Place, renderer: Renderer): string {
  const href = escapeAttribute(hrefOf(place, renderer));
  const title = escapeText(place.unit.node?.name ?? "Top");
  const script = !place.id || isNodeStart(place, renderer.plan) ? forwardingScript(place) : "";
  return (
    `<!doctype html>\n<meta charset="utf-8">\n${script}<meta http-equiv="refresh" content="0; url=${href}">\n` +
    `<meta name="robots" content="noindex">\n<title>${title}</title>\n<a href="${href}">${title}</a>\n`
  );
}
