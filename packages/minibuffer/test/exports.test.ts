import * as minibuffer from "@keybook/minibuffer";
import { expect, test } from "vitest";

test("the exports are exactly these", () => {
  expect(Object.keys(minibuffer).sort()).toEqual([
    "completingRead",
    "completingReadMultiple",
    "confirmDisabled",
    "createMinibuffer",
    "executeExtendedCommand",
    "historyList",
    "mapYOrN",
    "nameLastKbdMacro",
    "promptCodes",
    "readChoice",
    "readColor",
    "readCommand",
    "readDirectoryName",
    "readFileModes",
    "readFileName",
    "readItem",
    "readNumber",
    "readPassword",
    "readRegexp",
    "readShellCommand",
    "readString",
    "readValue",
    "yOrN",
    "yesOrNo",
  ]);
});
