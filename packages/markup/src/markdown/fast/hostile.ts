/** Far more markers of quotations, lists or footnotes at the start of a line than any text needs. */
const DEEP = /^(?:(?:[ \t]{0,9}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\n]{1,999}\]:)){30}|[ \t]{300})/m;

/** What surely ends a paragraph: a blank line, or an item of an outermost list. */
const PARAGRAPH_END = /\n[ \t\r]*\n|\n[-+*] +\S/g;
const TABLE_START = /^\s*\|.*\r?\n\|[-:| ]+\r?\n/;
const MARKS = /[[\]*~!]|(?<!\w)_|<\?|www\.|:\/\//g;
const MAX_MARKS = 2000;

function hasTooManyMarks(block: string): boolean {
  const paragraphs = TABLE_START.test(block) ? block.split(/\n(?=\|)/) : [block];
  return paragraphs.some((paragraph) => (paragraph.match(MARKS)?.length ?? 0) > MAX_MARKS);
}

/**
 * Whether a text might keep a native parser busy for minutes. Such a parser cannot be stopped halfway, so these
 * texts are left to remark, which can. Saying so of a harmless text costs only time.
 */
export function looksHostile(text: string): boolean {
  if (DEEP.test(text)) return true;
  return text.split(PARAGRAPH_END).some((block) => block.length > MAX_MARKS && hasTooManyMarks(block));
}
