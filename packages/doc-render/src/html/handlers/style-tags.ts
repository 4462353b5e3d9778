/** The element of each style, and its class if the element alone does not tell. */
export const STYLES: ReadonlyMap<string, { name: string; className?: string }> = new Map([
  ["b", { name: "b" }],
  ["cite", { name: "cite" }],
  ["code", { name: "code" }],
  ["command", { name: "code", className: "command" }],
  ["dfn", { name: "dfn" }],
  ["env", { name: "code", className: "env" }],
  ["file", { name: "code", className: "file" }],
  ["headitemfont", { name: "b" }],
  ["i", { name: "i" }],
  ["indicateurl", { name: "code", className: "url" }],
  ["option", { name: "code", className: "option" }],
  ["r", { name: "span", className: "roman" }],
  ["samp", { name: "samp" }],
  ["sansserif", { name: "span", className: "sans-serif" }],
  ["sc", { name: "span", className: "small-caps" }],
  ["slanted", { name: "i" }],
  ["sub", { name: "sub" }],
  ["sup", { name: "sup" }],
  ["t", { name: "span", className: "typewriter" }],
  ["titlefont", { name: "span", className: "title-font" }],
  ["var", { name: "var" }],
  ["w", { name: "span", className: "no-wrap" }],
]);

export function isQuotedStyle(command: string): boolean {
  return command === "samp" || command === "indicateurl";
}
