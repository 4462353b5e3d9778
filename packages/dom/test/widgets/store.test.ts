import { storeOverrides } from "@keybook/dom/key-editor";
import { keymap } from "@keybook/keymap";
import { keymapFile, keymapOverrides } from "@keybook/keymap/file";
import fc from "fast-check";
import { expect, test } from "vitest";

function start(text?: string) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem(_: string, value: string) {
      storage.text = value;
    },
  };
  const errors: Error[] = [];
  const overrides = keymapOverrides(keymapFile({ global: keymap({ "C-s": "save" }) }));
  const store = storeOverrides(overrides, storage, { onError: (error) => errors.push(error) });
  return {
    storage,
    errors,
    overrides,
    store,
    rebind: (keys: string) => overrides.rebind("global", "save", [keys]),
  };
}

const LATER = '{"version": 2, "overrides": {}}';

test("changes are saved and loaded, until the store is disposed", () => {
  const { storage, store, rebind } = start();
  rebind("F2");
  store.dispose();
  rebind("F3");
  expect(start(storage.text).overrides.layer("global").whereIs("save")).toEqual([["<f2>"]]);
});

test("text that cannot be read is reported once and kept", () => {
  const damaged = fc.oneof(fc.string(), fc.json(), fc.constant(LATER));
  fc.assert(
    fc.property(damaged, (text) => {
      const { storage, errors, store, rebind } = start(text);
      rebind("F2");
      rebind("F3");
      expect([storage.text, errors]).toEqual([text, [store.getSnapshot()]]);
    }),
    { seed: 6, numRuns: 50 },
  );
});

test("a later version that arrives meanwhile is kept, and saving resumes once it is gone", () => {
  const { storage, store, rebind } = start();
  storage.text = LATER;
  rebind("F2");
  expect([storage.text, store.getSnapshot()?.message]).toEqual([LATER, expect.stringContaining("version")]);
  storage.text = undefined;
  rebind("F3");
  expect([storage.text, store.getSnapshot()]).toEqual([expect.stringContaining("<f3>"), undefined]);
});

test("a full storage is reported, and the change still holds", () => {
  const { storage, store, overrides, rebind } = start();
  storage.setItem = () => {
    throw new Error("quota");
  };
  rebind("F2");
  expect(store.getSnapshot()?.message).toContain("quota");
  expect(overrides.layer("global").whereIs("save")).toEqual([["<f2>"]]);
});
