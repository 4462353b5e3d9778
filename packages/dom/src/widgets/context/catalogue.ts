import { type CommandProperties, isCommandEnabled } from "@keybook/commands";
import { allScopes } from "../../input/loop-scopes.js";
import type { ContextOptions, KeyContext } from "./types.js";

function titleOfName(name: string): string {
  const words = name.replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (first) => ` ${first.toLowerCase()}`);
  return words.replace(/(?<=\w)[-_](?=\w)/g, " ").replace(/^./u, (first) => first.toUpperCase());
}

const isMap = (value: unknown): value is ReadonlyMap<string, CommandProperties> => value instanceof Map;

/** What is known of each command. The loop and the tables are read at each call, so they may change. */
export function commandCatalogue(
  given: ContextOptions,
): Pick<KeyContext, "commandNames" | "describe" | "isEnabled"> {
  const { loop, handlers = {}, commands = {}, holds = loop?.options.holds } = given;

  function definitionOf(name: string): CommandProperties | undefined {
    if (!loop) return undefined;
    const inScopes = allScopes(loop).map((scope) => scope.commands?.[name]);
    return loop.getCommand(name) ?? inScopes.find((each) => typeof each === "object");
  }

  const describe: KeyContext["describe"] = (name) => {
    const own =
      typeof commands === "function" ? commands(name) : isMap(commands) ? commands.get(name) : commands[name];
    const all = { ...definitionOf(name), ...own };
    const {
      title = titleOfName(name),
      description,
      doc,
      keywords,
      section,
      icon,
      enabled,
      disabled,
      hidden,
    } = all;
    return { name, title, description, doc, keywords, section, icon, enabled, disabled, hidden };
  };

  return {
    describe,
    commandNames: () => [...new Set([...(loop?.commandNames() ?? []), ...Object.keys(handlers)])],
    isEnabled(name) {
      const command = describe(name);
      // A loop with `onDisabled` asks the user, who may want it run after all.
      const willAsk = !!loop?.options.onDisabled && !!loop.getCommand(name)?.disabled;
      return isCommandEnabled(command, { holds }) && (!command.disabled || willAsk);
    },
  };
}
