import { commandLoop, defineCommand, emacs, emacsMacros, formatMacro } from "@keybook/commands";
import { kbd } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import {
  confirmDisabled,
  executeExtendedCommand,
  type MinibufferOptions,
  nameLastKbdMacro,
  promptCodes,
  readPassword,
  readString,
} from "@keybook/minibuffer";
import { expect, test } from "vitest";
import { setUp, someFiles } from "./support.js";

function application(options: MinibufferOptions = {}) {
  const log: unknown[] = [];
  const loop = commandLoop({
    preset: [emacs, emacsMacros],
    maps: keymap({
      "M-x": "M-x",
      "C-x C-f": "find-file",
      "C-c l": "login",
      "C-c s": "say",
      "C-c e": "erase",
    }),
    onDisabled: (context) => confirmDisabled(fixture.minibuffer, context),
  });
  const fixture = setUp({ loop, ...options });
  const { minibuffer } = fixture;
  const note = (...values: unknown[]): number => log.push(...values);
  loop.defineCodes(
    promptCodes(minibuffer, { files: someFiles(), buffers: () => ["one", "two"], options: () => ["width"] }),
  );
  loop.defineCommands({
    "M-x": executeExtendedCommand(minibuffer),
    "name-macro": nameLastKbdMacro(minibuffer),
    "find-file": defineCommand({ title: "Open a document", interactive: "fFind file: ", run: note }),
    say: defineCommand({ interactive: "sSay: ", run: note }),
    every: defineCommand({ interactive: "N\nn\nb\nB\nv\nC\nD\nF", run: note }),
    login: defineCommand({
      interactive: [{ type: "password", read: () => readPassword(minibuffer, "") }],
      run: note,
    }),
    erase: { disabled: true, run: () => note("erased") },
  });
  return { ...fixture, loop, log };
}

test("a macro that passes through M-x and a file prompt replays three times", async () => {
  const { type, log, loop } = application();
  await type("C-x ( M-x find-f TAB RET s TAB ma TAB RET C-x )");
  expect(log.splice(0)).toEqual(["/home/me/src/main.ts"]);
  expect(await type("C-u 3 C-x e")).toBeUndefined();
  expect(log).toEqual(Array(3).fill("/home/me/src/main.ts"));
  expect(loop.commandHistory()[0]).toEqual({ command: "find-file", values: ["/home/me/src/main.ts"] });
});

test("M-x lists commands with their keys, names the key afterwards, and passes its argument on", async () => {
  const { type, log, loop, minibuffer } = application();
  await type("M-x f ?");
  expect(minibuffer.getSnapshot()?.completions?.rows).toMatchObject([
    { text: "find-file", keys: ["C-x", "C-f"], suffix: "Open a document" },
  ]);
  await type("C-g M-x erase RET y M-5 M-x every RET 2 RET RET new RET w RET say RET s RET x RET");
  expect(log).toEqual(["erased", 5, 2, "one", "new", "width", "say", "/home/me/src/", "/home/me/x"]);
  expect(loop.lastCommand).toBe("every");
  loop.setDisabled("erase", false);
  await type("M-x erase RET");
  expect(loop.getSnapshot().message?.text).toBe("erase is on C-c e");
});

test("a palette finds commands by title, or else by name", async () => {
  const { type, rows } = application({ live: true });
  for (const keys of ["M-x docum", "C-g M-x find-f"]) {
    await type(keys);
    expect(rows()).toEqual(["Open a document"]);
  }
  expect(await type("RET")).toBe("~/|");
});

test("text from a native field and a click are replayed", async () => {
  const { type, log, minibuffer, loop, rows } = application({ live: true });
  await type("<f3> M-x");
  minibuffer.setText("sa");
  minibuffer.choose(rows()?.indexOf("say") ?? -1);
  await loop.idle();
  for (const text of ["に", "にほん", "日本"]) minibuffer.setText(text);
  minibuffer.setText("日本", 1);
  await type("- RET <f4> <f4>");
  expect(log).toEqual(["日-本", "日-本"]);
});

test("a macro can be named, ended through M-x, and end a prompt from inside", async () => {
  const { type, log, loop } = application();
  await type("C-c s <f3> hi RET C-c s M-p RET M-x end-kbd RET");
  expect(formatMacro(loop.lastKbdMacro ?? [])).toBe("hi RET\nC-c s M-p RET");
  await type("C-c s oh <f4>");
  expect(log.splice(0)).toEqual(["hi", "hi", "ohhi", "ohhi"]);
  await type("<f3> C-c s x RET <f4> M-x name-m RET say RET C-a C-k mine RET M-2 M-x mine RET");
  expect(log).toEqual(["x", "x", "x"]);
});

test("a failed completion stops a macro, and leaves the prompt to the user", async () => {
  const { type, log, loop, message } = application();
  loop.runAction({ macro: kbd("M-x zz RET C-g C-c s a RET") });
  expect([await type(""), message(), log]).toEqual(["zz|", "No match", []]);
});

test("a password is in no history, recent keys, kill or macro, and a macro waits for it", async () => {
  const { type, log, loop, minibuffer } = application();
  await type("<f3> M-x login RET QQ M-DEL QZ");
  expect(minibuffer.getSnapshot()?.hidden).toBe(true);
  minibuffer.setText("QZQ");
  await type("RET C-c s ok RET <f4>");
  const kept = [
    loop.recentKeys(),
    loop.lastKbdMacro,
    loop.commandHistory(),
    minibuffer.history("minibuffer").items,
  ];
  expect(JSON.stringify(kept)).not.toMatch(/Q|Z/);
  expect(await type("<f4> M-p")).toBe("|");
  await type("new RET");
  expect(log).toEqual(["QZQ", "ok", "new", "ok"]);
  void readString(minibuffer, "");
  expect(await type("C-y")).toBe("|");
});

test("a disabled command can be refused, run once or enabled", async () => {
  const { type, log } = application();
  expect(await type("C-c e n C-c e y C-c e ! C-c e")).toBeUndefined();
  expect(log).toEqual(["erased", "erased", "erased"]);
});
