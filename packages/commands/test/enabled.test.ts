import { commandLoop } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { expect, test } from "vitest";

test("the key of a command that is not enabled goes to the binding beneath, and then to the host", async () => {
  const log: string[] = [];
  let isOn = false;
  const loop = commandLoop({
    maps: [keymap({ a: "archive", b: "archive", c: "named" }), keymap({ a: "other" })],
    holds: (name) => name === "on" && isOn,
    commands: {
      archive: { title: "Archive", enabled: () => isOn, run: () => log.push("archive") },
      named: { enabled: "on", run: () => log.push("named") },
      other: () => log.push("other"),
    },
  });
  const feedAll = () => ["a", "b", "c"].map((key) => loop.feed(key, { onlyIfBound: true }));
  expect(feedAll()).toEqual([true, false, false]);
  await expect(loop.commandExecute("archive")).rejects.toThrow("Archive is not available now");
  isOn = true;
  expect(feedAll()).toEqual([true, true, true]);
  expect(log).toEqual(["other", "archive", "archive", "named"]);
});
