const MARK_CODES =
  "Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote";
const MARKS = ";=,-./`[\\]'";

/**
 * What the US layout types at a position on the keyboard, named as a browser's `event.code` names it: `w` for
 * `KeyW`, `,` for `Comma`. A key is bound by its position as `<code-KeyW>`.
 */
export const usCharacter = (code: string): string | undefined =>
  /^(Key|Digit)(.)$/.exec(code)?.[2]?.toLowerCase() ?? MARKS[MARK_CODES.split(" ").indexOf(code)];
