import * as core from "@keybook/core";
import { expect, test } from "vitest";

test("the public exports", () => {
  expect(Object.keys(core).sort()).toEqual([
    "KeySyntaxError",
    "chord",
    "compareKeys",
    "eventBasicType",
    "eventConvertList",
    "eventModifiers",
    "foldKey",
    "formatKeyTokens",
    "formatKeys",
    "joinKey",
    "kbd",
    "keyCandidates",
    "keyCharacter",
    "keyDescription",
    "keyEvent",
    "keyValid",
    "notations",
    "parseKeys",
    "readKbdMacro",
    "resolveMod",
    "singleKeyDescription",
    "speakKeys",
    "splitKey",
    "textCharDescription",
    "toKeys",
    "tryParseKeys",
  ]);
});
