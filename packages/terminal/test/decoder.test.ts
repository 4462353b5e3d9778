import { type InputEvent, inputDecoder } from "@keybook/terminal";
import { describe, expect, test } from "vitest";

const show = (event: InputEvent): string =>
  event.type === "key" ? event.candidates.join("|") : JSON.stringify(Object.values(event));

/** `null` is a pause. */
function read(...chunks: (string | Uint8Array | null)[]): string {
  const decoder = inputDecoder();
  return [...chunks, null]
    .flatMap((chunk) => (chunk === null ? decoder.pause() : decoder.write(chunk)))
    .map(show)
    .join(" ");
}

const tables: Record<string, Record<string, string>> = {
  "plain bytes": {
    "a \x01\n": "a SPC C-a C-j",
    "Aé中😀": "A|S-a é 中 😀",
    "\r\t\x7f": "<return>|RET <tab>|TAB <backspace>|DEL",
    "\0\x1f\x1c\b": "C-SPC|C-@ C-_|C-/ C-\\ C-h|C-<backspace>|C-DEL",
  },
  "Escape and Alt": {
    "\x1b": "<escape>|ESC",
    "\x1b\x1b": "<escape>|ESC <escape>|ESC",
    "\x1bx\x1b\x06\x1bé\x1b\r": "M-x C-M-f M-é M-<return>|M-RET",
    "\x1b\x1b[A\x1b\x1bOa": "M-<up> C-M-<up>",
    "\x1b\x1b\x1bx": "<escape>|ESC <escape>|ESC M-x",
    "\x1b\x1b[<64;1;1M": "<escape>|ESC <wheel-up>",
    "\x1b[": "M-[",
    "\x1bO": "M-O|M-S-o",
    "\x1b]": "M-]",
    "\x1b^\x1b_": "M-^ M-_",
    "\x1bXls\r": "M-X|M-S-x l s <return>|RET",
    "\x1b_\x07": "M-_ C-g",
  },
  xterm: {
    "\x1b[A\x1bOB\x1b[1;5C\x1b[1;4D\x1b[H\x1bOF": "<up> <down> C-<right> M-S-<left> <home> <end>",
    "\x1bOP\x1b[1;2R\x1bO5S\x1b[21~\x1b[24;6~": "<f1> S-<f3> C-<f4> <f10> C-S-<f12>",
    "\x1b[2~\x1b[3~\x1b[5;3~\x1b[6~": "<insert> <delete>|<deletechar> M-<prior> <next>",
    "\x1b[Z": "S-<tab>|<backtab>|S-TAB",
    "\x1bOM\x1bOq\x1bOk": "<kp-enter>|<return>|RET <kp-1>|1 <kp-add>|+",
  },
  modifyOtherKeys: {
    "\x1b[27;5;13~\x1b[27;6;80~\x1b[27;2;65~": "C-<return>|C-RET C-S-p A|S-a",
    // Caps Lock is on: a, Shift+b.
    "A\x1b[27;2;98~": "A|S-a b",
    // Ctrl+Shift+7 on a German keyboard.
    "\x1b[27;6;47~": "C-/|C-S-/",
    "\x1b[27;9;97~\x1b[27;13;13~\x1b[27;11;97~": "M-a C-M-<return>|C-M-RET M-a",
    "\x1b[27;5;105~\x1b[27;5;65~": "C-<i>|TAB C-a",
    "\x1b[27;6;33~\x1b[27;4;60~\x1b[27;2;32~": "C-!|C-S-! M-<|M-S-< S-SPC|SPC",
  },
  "rxvt and the Linux console": {
    "\x1b[a\x1bOd\x1b[7~\x1b[8$\x1b[5^\x1b[2@\x1b[11~":
      "S-<up> C-<left> <home> S-<end> C-<prior> C-S-<insert> <f1>",
    "\x1b[[A\x1b[[E\x1b[1~\x1b[4~\x1b[G\x1b[34~": "<f1> <f5> <home> <end> <begin> <f20>",
  },
  kitty: {
    "\x1b[R\x1b[13~": "<f3> <f3>",
    "\x1b[27u\x1b[97;5u\x1b[115;9u\x1b[97;17u\x1b[120;4u": "<escape>|ESC C-a s-s H-a M-X|M-S-x",
    "\x1b[97;197u\x1b[1;129A": "C-a <up>",
    "\x1b[97;5:3u\x1b[1;1:3A\x1b[3;1:3~\x1b[57441;2u\x1b[57358u": "",
    "\x1b[91:123;6u\x1b[61:43;6u": "C-{|C-S-<[>|S-ESC C-+|C-S-=",
    "\x1b[1089::99;5u\x1b[38::49;5u\x1b[97::113;5u": "C-с|C-c C-&|C-1 C-a",
    "\x1b[57414u\x1b[57417u\x1b[57376u\x1b[57363u": "<kp-enter>|<return>|RET <kp-left>|<left> <f13> <menu>",
    "\x1b[97;2;65u\x1b[0;;229u": "A|S-a å",
    "\x1b[1114112u\x1b[55296u\x1b[155u": "",
  },
  mouse: {
    "\x1b[<0;3;4M\x1b[<0;3;4m": "<down-mouse-1> <mouse-1>",
    "\x1b[<18;3;4M\x1b[<18;9;4m": "C-<down-mouse-3> C-<drag-mouse-3>|C-<mouse-3>",
    "\x1b[<65;1;1M\x1b[<70;1;1M\x1b[<128;1;1M": "<wheel-down> S-<wheel-left> <down-mouse-8>",
    "\x1b[<35;10;5M": '["motion",{"x":9,"y":4}]',
    "\x1b[M!##\x1b[M###q": "<down-mouse-2> <mouse-2> q",
  },
  "focus and paste": {
    "\x1b[I\x1b[O": '["focus",true] ["focus",false]',
    "\x1b[200~a\r\nb\r\x1b[A\x1b\x1b[201~q": '["paste","a\\nb\\n\\u001b[A\\u001b"] q',
  },
  "replies and unknown sequences": {
    "\x1b[24;80R\x1b[1;1R\x1b[?62;4c\x1b[?1u\x1b[?2026;2$y\x1b[4;1$y\x1b[99~\x1b[1 zq": "q",
    "\x1b]11;rgb:0/0/0\x07\x1b]0;é\x1b\\\x1bP>|xterm\x1b\\\x1b_Gi=1;OK\x1b\\\x1bOzq": "q",
    "\x1b[1;\x03\x1b[1\x1b[A\x1b]11;rgb\x1b[B": "C-c <up> <down>",
  },
};

describe.each(Object.entries(tables))("%s", (_, table) => {
  test.each(Object.entries(table))("%j is %s", (bytes, expected) => expect(read(bytes)).toBe(expected));
});

test("a pause parts Escape from what follows", () => {
  expect(read("\x1b", null, "[A")).toBe("<escape>|ESC [ A|S-a");
});

test("a mouse report or a paste whose start came early is still one", () => {
  expect(read("\x1b", null, "[<65;12;8Mq")).toBe("<escape>|ESC <wheel-down> q");
  expect(read("\x1b", null, "[<65;1", null, "2;8M")).toBe("<escape>|ESC <wheel-down>");
  expect(read("\x1b[", null, "<65;12;8M")).toBe("M-[ <wheel-down>");
  expect(read("\x1b", null, "[200~q\x1b[201~")).toBe('<escape>|ESC ["paste","q"]');
});

test("what is typed after Escape is not lost, however like a report it begins", () => {
  expect(read("\x1b", null, "[")).toBe("<escape>|ESC [");
  expect(read("\x1b", null, "[", null, "<", null, "6")).toBe("<escape>|ESC [ < 6");
  expect(read("\x1b", null, "[<1;x\x1b[A")).toBe("<escape>|ESC [ < 1 ; x <up>");
});

test("a sequence that a slow line interrupts is still read", () => {
  expect(read("\x1b[1;", null, "5C")).toBe("C-<right>");
  expect(read("\x1b]11;rgb:", null, "0/0/0\x07q")).toBe("q");
  expect(read(Uint8Array.of(0xc3), null, Uint8Array.of(0xa9))).toBe("é");
  expect(read("\x1b[200~a", null, "b\x1b[20", null, "1~")).toBe('["paste","ab"]');
});

test("a sequence that is never finished costs no later key", () => {
  expect(read("\x1b[1;", null, "q")).toBe("q");
  expect(read("\x1b[1;", null, "2", null, "3")).toBe("2 3");
  expect(read("\x1b]11;rgb", null, "q")).toBe("q");
  expect(read(`\x1b[${"1".repeat(100_000)}`, null, "q")).toBe("q");
  expect(read(`\x1b]52;c;${"A".repeat(100_000)}\x07q`)).toBe("q");
});

test("a paste with no end is given at the end of input", () => {
  const decoder = inputDecoder();
  expect([...decoder.write("\x1b[200~abc"), ...decoder.pause()]).toEqual([]);
  expect(decoder.end()).toEqual([{ type: "paste", text: "abc" }]);
  expect(decoder.write("q").map(show)).toEqual(["q"]);
});

test("damaged UTF-8 is dropped, and what follows is kept", () => {
  expect(read(Uint8Array.of(0xff, 0x61, 0xe4, 0xb8, 0x62, 0xed, 0xa0, 0x80, 0xc2, 0x9b, 0x63))).toBe("a b c");
});

test("quick clicks in one cell count up", () => {
  const decoder = inputDecoder();
  const click = (time: number) => decoder.write("\x1b[<0;3;4M\x1b[<0;3;4m", time)[1];
  expect(click(0)).toMatchObject({ key: "<mouse-1>", position: { x: 2, y: 3 } });
  expect(click(100)).toMatchObject({ candidates: ["<double-mouse-1>", "<mouse-1>"], clickCount: 2 });
  expect(click(200)).toMatchObject({ key: "<triple-mouse-1>" });
  expect(click(2000)).toMatchObject({ key: "<mouse-1>" });
});

test("a held key is marked", () => {
  expect(inputDecoder().write("\x1b[97;5:2u")).toMatchObject([{ key: "C-a", repeat: true }]);
});

test("ESC TAB is Shift+Tab on the Linux console alone", () => {
  expect(inputDecoder({ term: "linux" }).write("\x1b\t")).toMatchObject([{ key: "S-<tab>" }]);
  expect(read("\x1b\t")).toBe("M-<tab>|M-TAB");
});
