import { kbd } from "@keybook/core";
import { type Binding, keymap, keyReader, lookup, withTranslations } from "@keybook/keymap";
import { keymapFile, keymapOverrides, parseKeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import { expect, test } from "vitest";

const accepts = ({ inTextFields = false }: Binding): boolean => inTextFields;
const anywhere = { command: "anywhere", inTextFields: true };

test("a reader passes over refused bindings, and prefixes that lead only to those", () => {
  const maps = [
    keymap({ a: "upper", "g g": "top", "z z": "centre" }),
    keymap({ a: anywhere, "z a": anywhere }),
  ];
  for (const reader of [keyReader(maps), withTranslations(keyReader(maps), {})]) {
    expect(reader.feed(kbd("a"), accepts)).toMatchObject({ command: "anywhere" });
    expect([..."gzz"].map((key) => reader.feed(kbd(key), accepts).type)).toEqual([
      "unbound",
      "pending",
      "unbound",
    ]);
    expect(reader.feed(kbd("a"))).toMatchObject({ command: "upper" });
  }
});

test("a binding's rules are saved, but for functions", () => {
  const binding = { command: "run", repeat: false, inTextFields: true, yieldToControls: false };
  const { keymaps } = parseKeymapFile(stringifyKeymapFile(keymapFile({ global: keymap({ a: binding }) })));
  expect(lookup([...keymaps.values()], "a")).toMatchObject({ binding });
  const file = keymapFile({ global: keymap({ a: { command: "run", yieldTo: [() => true] } }) });
  expect(() => stringifyKeymapFile(file)).toThrow('its "yieldTo" is a function');
});

test("a user's new key has the rules that the command's default keys agree on", () => {
  const rules = () => ({ command: "run", repeat: false, yieldTo: [] });
  const defaults = keymap({ a: rules(), b: { ...rules(), inTextFields: true } });
  const overrides = keymapOverrides(keymapFile({ global: defaults }));
  overrides.set("global", "c", "run");
  expect(lookup(overrides.layer(defaults), "c")).toEqual({
    type: "command",
    command: "run",
    binding: rules(),
  });
});
