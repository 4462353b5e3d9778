import { commandLoop } from "@keybook/commands";
import { keyContext } from "@keybook/dom/context";
import { expect, test } from "vitest";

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
