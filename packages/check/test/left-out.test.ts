// What a page leaves out, and the order of its rows, are evidence too.
import { describe, expect, test } from "vitest";
import { fileOf, messages, NOTES, reports, rows } from "./check-support.js";

const PLAYER = fileOf({
  p: "play",
  s: "stop",
  n: "next_track",
  b: "previous_track",
  u: "volume_up",
  d: "volume_down",
  m: "mute",
  q: "quit",
});
const table = (words: string[], keys: string) =>
  rows("Key | Does", ...words.map((text, index) => `\`${keys[index]}\` | ${text}`));

describe("in another language than the keymap's", () => {
  const WORDS = ["播放", "停止", "下一曲", "上一曲", "加大音量", "减小音量", "静音", "退出"];

  test("a table that is right has no report", () => {
    expect(reports(table(WORDS, "psnbudmq"), PLAYER)).toEqual([]);
  });

  test("of two rows with one key, the one that breaks the keymap's order is reported", () => {
    expect(reports(table(WORDS, "psnbqdmq"), PLAYER)).toEqual(["7 wrong-key"]);
    expect(reports(table(WORDS, "psnbupmq"), PLAYER)).toEqual(["8 wrong-key"]);
  });

  test("where the order says nothing, neither is", () => {
    expect(reports(table(WORDS, "qnpdsqbm"), PLAYER)).toEqual([]);
  });

  test("an unbound key is reported where the keymap has a command that the table lacks", () => {
    expect(reports(table(WORDS.slice(0, 5), "pxnbu"), PLAYER)).toEqual(["4 unbound-key"]);
    expect(reports(table(WORDS.slice(0, 5), "psxnb"), PLAYER)).toEqual([]);
  });
});

test("of two rows with one key, the one whose words fit a command that is left out is reported", () => {
  const list = (key: string) =>
    `- \`n\` - Go on to the next track\n- \`${key}\` - Go to the previous track\n`;
  expect(reports(list("b"), PLAYER)).toEqual([]);
  expect(messages(list("n"), "markdown", { keymap: PLAYER })).toEqual([
    "n runs next_track, but the text seems to describe previous_track, whose key is b",
  ]);
});

test("a key may be listed twice for what it does", () => {
  const words = ["Play", "Stop", "Quit", "Play again"];
  expect(reports(table(words, "psqp"), PLAYER)).toEqual([]);
});

test("a row that has the name of a command that is left out, and no word for its own, is reported", () => {
  const words = ["Quit", "Play", "Louder", "Softer", "Next track", "Mute the speakers", "Stop"];
  expect(reports(table(words, "qpudnms"), PLAYER)).toEqual([]);
  expect(reports(table(words, "qpudnbs"), PLAYER)).toEqual(["8 wrong-key"]);
});

test("an unbound key in running text is reported if it stands for a command that the page leaves out", () => {
  const page = (sentence: string) =>
    `${table(["Play", "Stop", "Next track", "Previous track", "Quit"], "psnbq")}\n# More\n\n${sentence}\n`;
  expect(reports(page("For a call, press <kbd>Ctrl+Y</kbd> and the sound is muted."), PLAYER)).toEqual([
    "11 unbound-key",
  ]);
  expect(reports(page("Your terminal's <kbd>Ctrl+Y</kbd> pastes."), PLAYER)).toEqual([]);
});

describe("an id that the keymap lacks", () => {
  const letters = [..."abcdefghijkl"];
  const keymap = {
    ...fileOf(
      Object.fromEntries(letters.map((letter) => [`Alt+${letter}`, `app.do${letter.toUpperCase()}`])),
    ),
    notation: NOTES.notation,
    partial: true,
  };
  const right = letters.map((letter) => `\`app.do${letter.toUpperCase()}\` | \`Alt+${letter}\``);
  const stray = "`editor.toggleFold` | `Alt+Z`";

  test("is reported in a table of ids that it has, and is not fixed", () => {
    expect(messages(rows("Command | Key", ...right, stray), "markdown", { keymap })).toEqual([
      "Alt+Z is unbound, and does not run editor.toggleFold, which the keymap does not have",
    ]);
  });

  test("may be the host's in a table of its own", () => {
    expect(reports(rows("Command | Key", right[0], stray), keymap)).toEqual([]);
  });
});
