import * as commands from "@keybook/commands";
import { expect, test } from "vitest";

test("the exports are exactly these", () => {
  expect(Object.keys(commands).sort()).toEqual([
    "Quit",
    "UserError",
    "commandLoop",
    "contextArgument",
    "countArgument",
    "defineCommand",
    "describeCommand",
    "describeKey",
    "describePrefix",
    "emacs",
    "emacsMacros",
    "formatMacro",
    "isCommandEnabled",
    "macroCommand",
    "mouseGestures",
    "parseMacro",
    "persistCommands",
    "prefixArgument",
    "readQuotedChar",
    "storedRecord",
  ]);
});
