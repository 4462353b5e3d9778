const colors = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;

/** One of the colours of the user's own palette, or a number from the 256-colour table. */
export type Color =
  "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white" | "gray" | number;

/** For keys and answers. The palette's own cyan is faint on white, and this teal reads on white and on black. */
export const ACCENT = 30;

export interface Style {
  readonly color?: Color;
  readonly background?: Color;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly inverse?: boolean;
}

/** A run of text in one style. */
export interface Span extends Style {
  readonly text: string;
}

/** One row of text. It is only ever text: control characters in it are shown, as `^[`, and never obeyed. */
export type Line = string | readonly (string | Span)[];

const attributes = { bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7 } as const;

function colorCode(color: Color, base: number): string {
  if (typeof color === "number") return `${base + 8};5;${color & 255}`;
  const index = colors.indexOf(color as "red");
  return String(base + (color === "gray" ? 60 : index < 0 ? 9 : index));
}

/** The parameters of the SGR sequence for a style, each after a semicolon. */
export function styleCodes(style: Style, hasColor: boolean): string {
  let codes = "";
  for (const [name, code] of Object.entries(attributes)) if (style[name as keyof Style]) codes += `;${code}`;
  if (hasColor && style.color !== undefined) codes += `;${colorCode(style.color, 30)}`;
  if (hasColor && style.background !== undefined) codes += `;${colorCode(style.background, 40)}`;
  return codes;
}

export const spansOf = (line: Line): Span[] =>
  (typeof line === "string" ? [line] : line).map((span) =>
    typeof span === "string" ? { text: span } : span,
  );

/** A line with `style` beneath its own styles. */
export const styled = (line: Line, style: Style): Span[] =>
  spansOf(line).map((span) => ({ ...style, ...span }));
