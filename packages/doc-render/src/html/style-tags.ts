/** The element of each style, and its class if the element alone does not tell. */
export const STYLES: ReadonlyMap<string, readonly [tagName: string, className?: string]> = new Map([
  ["b", ["b"]],
  ["cite", ["cite"]],
  ["code", ["code"]],
  ["command", ["code", "command"]],
  ["dfn", ["dfn"]],
  ["env", ["code", "env"]],
  ["file", ["code", "file"]],
  ["headitemfont", ["b"]],
  ["i", ["i"]],
  ["indicateurl", ["code", "url"]],
  ["option", ["code", "option"]],
  ["r", ["span", "roman"]],
  ["samp", ["samp"]],
  ["sansserif", ["span", "sans-serif"]],
  ["sc", ["span", "small-caps"]],
  ["slanted", ["i"]],
  ["sub", ["sub"]],
  ["sup", ["sup"]],
  ["t", ["span", "typewriter"]],
  ["titlefont", ["span", "title-font"]],
  ["var", ["var"]],
  ["w", ["span", "no-wrap"]],
]);

export function isQuotedStyle(command: string): boolean {
  return command === "samp" || command === "indicateurl";
}
