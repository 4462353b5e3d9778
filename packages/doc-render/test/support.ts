import { type HtmlOptions, renderHtml, renderSite, type SiteOptions } from "@keybook/doc-render";
import { type Manual, parseTexinfo } from "@keybook/texinfo";
import type { RootContent } from "mdast";

/** A manual that uses most of the language. */
export const BOOK = `@settitle The Book
@copying
Free to copy. @anchor{terms}
@end copying
@contents
@node Top
@top The Book
@insertcopying
@part Basics
@node Files
@chapter Opening files
@cindex files @subentry opening
@kindex C-x C-f
Type @kbd{C-x C-f} --- it's \`\`easy''.@footnote{Mostly; @pxref{Saving}.} @xref{the spot}.

@deffn Command find-file name &optional wildcards
@deffnx Command open name
Opens @var{name}, as in @math{x^2 < y}.
@lisp
(find-file "a<b") @result{} t
@end lisp
@end deffn

@node Saving
@section Saving
@anchor{the spot}
@cindex saving
@table @code
@item --force
@itemx -f
Overwrites. @xref{Killing,,, emacs, The Emacs Manual}.
@end table

@float Table,sizes
@multitable @columnfractions .3 .7
@headitem Name @tab Size
@item a|b @tab 1

and more
@end multitable
@caption{Sizes}
@end float

@itemize +
@item @uref{https://example.org/?a=1&b='2', A site}
@end itemize

@node Index
@appendix Index
@printindex cp
@printindex fn
`;

export function mainOf(html: string | undefined): string {
  return /<main>(.*)<\/main>/s.exec(html ?? "")?.[1] ?? "";
}

/** The markup of a source without nodes, without the wrapper and the permalinks. */
export async function markup(source: string | Manual, options?: HtmlOptions): Promise<string> {
  const { contents } = await renderHtml(typeof source === "string" ? parseTexinfo(source) : source, options);
  return mainOf(contents).replace(/^<section class="node">|<\/section>\n$|<a class="permalink".*?<\/a>/g, "");
}

export function withoutTags(html: string): string {
  return html.replace(/<("[^"]*"|[^">])*>/g, "");
}

export async function siteFiles(source: string, options?: SiteOptions): Promise<Map<string, string>> {
  const site = await renderSite(parseTexinfo(source), options);
  return new Map([...site.files()].map(({ path, contents }) => [path, contents]));
}

/** The links of a site that lead to no file or no id. */
export function brokenLinks(files: Map<string, string>): string[] {
  return [...files].flatMap(([path, contents]) =>
    [...contents.matchAll(/ href="([^":]*)"/g)].flatMap(([, href = ""]) => {
      const [file, id] = href.split("#");
      const target = files.get(file || path);
      return target !== undefined && (!id || target.includes(` id="${decodeURIComponent(id)}"`))
        ? []
        : `${path}: ${href}`;
    }),
  );
}

/** A manual whose whole content is some mdast. */
export function manualOf(children: RootContent[]): Manual {
  return { ...parseTexinfo(""), tree: { type: "root", children } };
}
