import { stringifyKeymapFile } from "@keybook/keymap/file";
import * as main from "@keybook/react";
import * as list from "@keybook/react/list";
import { lazy, Suspense } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";

const { Command, KeybookProvider, Scope } = main;
const action = () => {};

test("the exports", () => {
  expect(Object.keys(main).sort().join(" ")).toBe(
    "Command CommandPalette ContextMenu KeyEditor KeyHelp KeyHints KeybookProvider MenuBar Scope Shortcut onRelease useCommand useCommandState usePalette whileHeld",
  );
  expect(Object.keys(list)).toEqual(["listCommands"]);
});

test("commands are listed by scope, with those of lazy components and those that share a key", async () => {
  const Late = lazy(async () => ({ default: () => <Command name="saveAll" keys="Mod+S" action={action} /> }));
  const file = await list.listCommands(
    <KeybookProvider>
      <Suspense>
        <Late />
      </Suspense>
    </KeybookProvider>,
    <Scope key="player" name="player">
      <Command name="play" keys="p" action={action} description="Start the music" />
      <Command name="pause" keys="p" action={action} title="Hold on" />
    </Scope>,
  );
  const { keymaps, commands } = JSON.parse(stringifyKeymapFile(file));
  const bound = Object.entries(keymaps).map(([name, { bindings }]) => [name, ...Object.values(bindings)]);
  expect(bound).toEqual([
    ["global", "saveAll"],
    ["player", "play"],
    ["player-pause", "pause"],
  ]);
  expect(commands).toEqual({
    saveAll: { title: "Save all" },
    play: { title: "Play", doc: "Start the music" },
    pause: { title: "Hold on" },
  });
});

test("mistakes name their cause", async () => {
  const wrong = <Command name="save" keys="Crtl+S" action={action} />;
  expect(() => renderToString(wrong)).toThrow("need a <KeybookProvider>");
  await expect(list.listCommands(<Suspense>{wrong}</Suspense>)).rejects.toThrow(/command "save".*Crtl/);
});
