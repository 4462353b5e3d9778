/** A code block of our docs that is a whole program. */
export interface Example {
  /** Where its first line of code is. */
  readonly line: number;
  readonly language: "ts" | "tsx" | "js";
  readonly host: "node" | "browser" | "terminal";
  readonly code: string;
}

/** The `ts`, `tsx` and `js` blocks of a Markdown text, but for those marked `fragment`. */
export function findExamples(markdown: string): Example[] {
  const blocks = markdown.matchAll(/^(`{3,})(\S*) *(.*)\n([\s\S]*?)^\1$/gm);
  return [...blocks].flatMap(({ 2: language, 3: mark, 4: code = "", index }): Example[] => {
    if ((language !== "ts" && language !== "tsx" && language !== "js") || mark === "fragment") return [];
    const line = markdown.slice(0, index).split("\n").length + 1;
    const host = mark || "node";
    if (host === "node" || host === "browser" || host === "terminal") return [{ line, language, host, code }];
    throw new Error(`Line ${line - 1}: a code block is marked browser, terminal or fragment, not "${mark}"`);
  });
}

const indentOf = (line: string): number => line.search(/\S/);

// It runs in browsers too, so it cannot use node:assert.
const CHECK = `function __check(actual, expected) {
  const plain = (_, value) => value instanceof Map || value instanceof Set ? [...value]
    : value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value, plain));
  if (got !== wanted) throw new Error("The example says " + wanted + " but gives " + got);
}`;

/** The code with each `expression; // => value` made an assertion. The comment may be on the next line. */
export function withAssertions(code: string): string {
  const lines = code.replace(/;\n\s*\/\/ =>/g, "; // =>").split("\n");
  for (const [index, line] of lines.entries()) {
    if (!line.includes("// =>")) continue;
    const [, statement, value] = /^(.*); \/\/ => (.*)$/.exec(line) ?? [];
    if (statement === undefined) throw new Error(`"// =>" must follow a whole statement: ${line}`);
    lines[index] = `${statement}, (${value}));`;
    const isStart = (text: string, at: number): boolean =>
      at <= index && indentOf(text) <= indentOf(line) && /^\s*[^\s.)\]}`]|^\s*`./.test(text);
    const start = lines.findLastIndex(isStart);
    lines[start] = `__check(${lines[start]}`;
  }
  return `${lines.join("\n")}\n${CHECK}\n`;
}
