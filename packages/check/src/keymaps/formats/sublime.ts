import { JsonError, jsonValue } from "@keybook/keymap/json";
import { type Data, itemsOf, propertyOf, textAt, textOf } from "../model/data.js";
import { Draft } from "../model/draft.js";
import type { Format, Source } from "../model/format.js";
import { neighbourData } from "../model/neighbours.js";
import { readPresses, SHIFTED } from "../model/spelling.js";

function argsOf(item: Data): unknown {
  const args = propertyOf(item, "args");
  return args && jsonValue(args);
}

/** A context's conditions as one line, which names its map. */
const contextOf = (item: Data): string =>
  itemsOf(propertyOf(item, "context"))
    .map((condition) => {
      const operand = propertyOf(condition, "operand");
      const value = operand ? (textOf(operand) ?? JSON.stringify(jsonValue(operand))) : "true";
      const test = `${textAt(condition, "operator") ?? "equal"} ${value}`;
      return test === "equal true" ? textAt(condition, "key") : `${textAt(condition, "key")} ${test}`;
    })
    .join(" && ");

/** The entries of the package's command palette. */
async function paletteOf(source: Source, draft: Draft): Promise<Data[]> {
  const names = new Set(["Default.sublime-commands", ...source.neighbours]);
  const items: Data[] = [];
  for (const name of [...names].filter((each) => each.endsWith(".sublime-commands"))) {
    try {
      items.push(...itemsOf(await neighbourData(source, name)));
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      draft.warn(error, error.reason);
    }
  }
  return items;
}

const identityOf = (item: Data): string => JSON.stringify([textAt(item, "command"), argsOf(item) ?? {}]);

/** Sublime Text's `.sublime-keymap`. Its platform is in its name, which is read for every format alike. */
export const sublime: Format = {
  name: "sublime",
  fits: ({ name }) => name.endsWith(".sublime-keymap"),
  async read(document) {
    const draft = new Draft();
    const captions = new Map<string, string | undefined>();
    for (const item of await paletteOf(document, draft)) {
      const [command, caption] = [textAt(item, "command"), textAt(item, "caption")];
      if (command) draft.describe(command, argsOf(item) === undefined ? caption : undefined);
      captions.set(identityOf(item), caption);
    }
    for (const item of itemsOf(document.root)) {
      const command = textAt(item, "command");
      const presses = itemsOf(propertyOf(item, "keys")).map((press) => textOf(press) ?? "");
      // `<character>` stands for any key that types one.
      const keys = readPresses(
        presses.filter((press) => press !== "<character>"),
        SHIFTED,
      );
      const label = captions.get(identityOf(item));
      if (!command) draft.warn(item, '"command" is missing');
      else if (keys) draft.bind({ map: contextOf(item), keys, command, args: argsOf(item), label });
      else if (presses.join() === "<character>") draft.describe(command);
      else draft.warnOfKey(item, presses.join(", "));
    }
    return draft.finish({ notation: "pc", partial: true, wins: "last" });
  },
};
