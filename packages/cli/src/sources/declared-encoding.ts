// A manual may show a declaration of an encoding as an example. These functions pass over such examples.

/** Texinfo's blocks whose lines are not commands. */
const QUOTED_IN_TEXINFO = /^[ \t]*@(verbatim|ignore|r?macro)(?![\w-]).*?(?:^[ \t]*@end[ \t]+\1|$(?!.))/gms;
const FENCED = /^[ \t>]*(`{3,}|~{3,}).*?(?:^[ \t>]*\1|$(?!.))/gms;

/** The encoding that a Texinfo file declares, for itself and for the rest of its manual. */
export function documentEncoding(bytes: Buffer): string | undefined {
  const last = bytes.lastIndexOf("@documentencoding");
  if (last < 0) return undefined;
  const commands = bytes.toString("latin1", 0, last + 100).replace(QUOTED_IN_TEXINFO, "");
  return /^(?:\xef\xbb\xbf)?[ \t]*@documentencoding[ \t]+([\w.:-]+)/m.exec(commands)?.[1];
}

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Examples become blank, so that what is near either end of the text is still known. */
const withoutExamples = (text: string): string =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(FENCED, blank)
    .replace(QUOTED_IN_TEXINFO, blank)
    .replace(/^@(example|smallexample|lisp|smalllisp)\b.*?(?:^@end \1|$(?!.))|`[^`\n]+`/gms, blank);

function encodingAtStart(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 2048);
  if (!/coding:|charset/i.test(start)) return undefined;
  const head = withoutExamples(start);
  const frontMatter = /^---\n(.*?)\n---/s.exec(head)?.[1] ?? "";
  return (/^(?:.*\n)?(?! {4}|\t).*-\*-.*\bcoding:[ \t]*([\w.-]+?)[ \t;]*(?:;.*)?-\*-/.exec(head) ??
    /^(?:encoding|charset):[ \t]*["']?([\w.-]+)/m.exec(frontMatter) ??
    /^<meta charset=["']?([\w.-]+)/im.exec(head))?.[1];
}

function encodingAtEnd(bytes: Buffer): string | undefined {
  if (!bytes.subarray(-1024).includes("coding:")) return undefined;
  // Only the whole text tells whether its end is in an example.
  const tail = withoutExamples(bytes.toString("latin1")).slice(-1024);
  return /^(?! {4}|\t)[^\n]*Local Variables:.*?\bcoding:[ \t]*([\w.-]+)/ms.exec(tail)?.[1];
}

/** The encoding that a file declares for itself alone: in an editor's comment, front matter or `<meta>`. */
export const ownEncoding = (bytes: Buffer): string | undefined =>
  encodingAtStart(bytes) ?? encodingAtEnd(bytes);
