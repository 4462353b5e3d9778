import { commandLoop } from "@keybook/commands";
import { formatKeys } from "@keybook/core";
import { keyContext } from "@keybook/dom/context";
import { keymap } from "@keybook/keymap";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllGlobals());

test("a context and its loop have one notation, whichever is told", () => {
  const loop = commandLoop({ platform: "linux" });
  const context = keyContext({ loop });
  const seen = [];
  context.subscribe(() => seen.push(context.getSnapshot().notation));
  loop.setNotation("mac");
  expect(seen).toEqual(["mac"]);
  context.setNotation("pc");
  expect([loop.getSnapshot().notation, seen.at(-1)]).toEqual(["pc", "pc"]);
});

test.each([
  [undefined, "⌃S", "C-s"],
  ["mac", "⌘S", "s-s"],
] as const)(
  "on a Mac, the label is the key that works in a loop whose platform is %s",
  (platform, label, key) => {
    vi.stubGlobal("navigator", { platform: "MacIntel" });
    const save = vi.fn();
    const loop = commandLoop({ platform, maps: keymap({ "Mod+S": "save" }), commands: { save } });
    const context = keyContext({ loop, notation: "platform" });
    expect(formatKeys(context.whereIs("save")[0], context.options.notation, context.options)).toBe(label);
    loop.feed(key);
    expect(save).toHaveBeenCalledOnce();
  },
);

test("a server and a Mac have the same snapshot to hydrate from", () => {
  const onServer = keyContext({}).getServerSnapshot();
  vi.stubGlobal("navigator", { platform: "MacIntel" });
  const onMac = keyContext({});
  expect(onMac.getServerSnapshot()).toEqual(onServer);
  expect(onMac.getSnapshot()).toMatchObject({ notation: "mac", platform: "mac" });
});
