import * as main from "@keybook/keymap";
import * as file from "@keybook/keymap/file";
import * as importer from "@keybook/keymap/import";
import * as json from "@keybook/keymap/json";
import { expect, test } from "vitest";

test("the public exports", () => {
  expect(Object.keys(main).sort()).toEqual([
    "KeymapError",
    "activeMaps",
    "bindingsAfter",
    "commandKeys",
    "commandRemapping",
    "composeKeymaps",
    "copyKeymap",
    "describeBindings",
    "findConflicts",
    "isKeymap",
    "keyAlias",
    "keyBinding",
    "keyReader",
    "keymap",
    "lookup",
    "ownBindings",
    "resolveMenu",
    "resolveMenuBar",
    "resolveToolBar",
    "setAfter",
    "setParents",
    "setRange",
    "substituteCommand",
    "substituteCommandKeys",
    "watchKeymaps",
    "whereIs",
    "withTranslations",
  ]);
  expect(Object.keys(file).sort()).toEqual([
    "JsonError",
    "keymapFile",
    "keymapFileForPlatform",
    "keymapFileFromModule",
    "keymapOverrides",
    "parseKeymapFile",
    "stringifyKeymapFile",
  ]);
  expect(Object.keys(importer).sort()).toEqual(["importKeymapFile"]);
  expect(Object.keys(json).sort()).toEqual([
    "JsonError",
    "expectJson",
    "jsonProperties",
    "jsonValue",
    "parseJson",
  ]);
});
