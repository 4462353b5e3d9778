import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import {
  fitLine,
  lineWidth,
  openTerminal,
  type Span,
  type TerminalOptions,
  wrapLine,
} from "@keybook/terminal";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "./harness.js";

const textOf = (spans: Span[]): string => spans.map(({ text }) => text).join("");

/** A terminal whose output is kept, and a function that takes what has been written since it was last called. */
function recorded(options: TerminalOptions = {}) {
  const written: string[] = [];
  vi.stubEnv("TERM", "xterm");
  const output = Object.assign(new EventEmitter(), {
    isTTY: true,
    write: (text: string) => written.push(text),
  });
  const terminal = openTerminal({
    input: Object.assign(new PassThrough(), { isTTY: true }),
    output,
    ...options,
  });
  onTestFinished(() => {
    terminal.close();
    vi.unstubAllEnvs();
  });
  written.length = 0;
  return { terminal, take: () => written.splice(0).join("") };
}

test.each([
  ["abc", 3],
  ["日本語", 6],
  ["e\u0301", 1],
  ["👨‍👩‍👧🇳🇿❤️", 6],
  ["a\tb", 9],
  ["\x1b[31m", 6],
  ["👨‍👩‍👧é".repeat(500), 1500],
])("width %#", (text, width) => expect(lineWidth(text)).toBe(width));

test("fitting fills or cuts, and never halves a character", () => {
  expect(textOf(fitLine("ab", 4))).toBe("ab  ");
  expect(textOf(fitLine("日本語", 4))).toBe("日 …");
});

test("wrapping breaks between words and keeps styles", () => {
  const lines = wrapLine(["one ", { text: "two three", bold: true }, " abcdefghij"], 7);
  expect(lines.map(textOf)).toEqual(["one two", "three", "abcdefg", "hij"]);
  expect(lines[1]).toEqual([{ text: "three", bold: true }]);
});

test("any text fits, wraps and holds no control character", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab  中😀\u0301\t\n\x1b\x9b\u202e") });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 12 }), (line, width) => {
      expect(lineWidth(fitLine(line, width))).toBe(width);
      for (const row of wrapLine(line, width)) expect(lineWidth(row)).toBeLessThanOrEqual(width);
      expect(textOf(fitLine(line, width))).not.toMatch(/[\p{Cc}\u202e]/u);
    }),
    { seed: 20261218, numRuns: 1000 },
  );
});

test.each([true, false])("only changed rows are written (full screen: %s)", (fullScreen) => {
  const { terminal, take } = recorded({ fullScreen });
  terminal.draw({ lines: ["first", "second"] });
  take();
  terminal.draw({ lines: ["first", "other"] });
  expect(take().match(/first|second|other/g)).toEqual(["other"]);
  terminal.draw({ lines: ["first", "other"] });
  expect(take()).toBe("");
});

test.each([
  ["", "\x1b[0;1;31mx"],
  ["1", "\x1b[0;1mx"],
])("NO_COLOR=%s", (value, expected) => {
  vi.stubEnv("NO_COLOR", value);
  const { terminal, take } = recorded();
  terminal.draw({ lines: [[{ text: "x", color: "red", bold: true }]] });
  expect(take()).toContain(expected);
});

test("control characters are shown, not sent", () => {
  const { terminal, take } = recorded();
  terminal.draw({ lines: ["\x1b]0;title\x07\x9b"] });
  terminal.print("a\rb");
  expect(take()).toMatch(/a\^Mb.*\^\[\]0;title\^G\\u009b/s);
});

test("an inline frame at the foot of the screen grows, shrinks, and leaves only what was printed", async () => {
  const terminal = run(
    `console.log("1\\n2\\n3\\n4");
    const terminal = kb.openTerminal();
    terminal.draw({ lines: ["a", "b", "c"] });
    terminal.listen(({ key }) => {
      if (key === "s") terminal.draw({ lines: ["z"] }), terminal.print("kept");
      if (key === "q") terminal.close(), console.log("after");
    });`,
    { rows: 5 },
  );
  await terminal.waitFor(/^3\n4\na\nb\nc$/);
  terminal.type("s");
  await terminal.waitFor(/^3\n4\nkept\nz$/);
  terminal.type("q");
  await terminal.exited;
  expect(terminal.screen()).toBe("3\n4\nkept\nafter");
});
