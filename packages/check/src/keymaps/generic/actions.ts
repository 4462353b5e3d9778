import { jsonValue } from "@keybook/keymap/json";
import { type Data, itemsOf, membersOf, textOf } from "../model/data.js";
import { fieldsOf, isField } from "./fields.js";
import { meansNone } from "./key-values.js";

/** What a key does. */
export interface Action {
  /** The commands that it runs, in order; none if it is turned off. */
  readonly commands: readonly string[];
  readonly args?: unknown;
}

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** `{ action: "copy", singleLine: true }`, or a command's name around its arguments: `{ SwitchMode: "Home" }`. */
function actionOfTable(node: Data): Action | undefined {
  const members = membersOf(node);
  const named = fieldsOf(node, "command").find(({ value }) => value.type === "string");
  const name = named ? textOf(named.value) : members[0]?.name;
  if (!name?.trim()) return undefined;
  const rest = members.filter((member) => member !== named);
  const args =
    !named && rest.length === 1 && rest[0]
      ? jsonValue(rest[0].value)
      : Object.fromEntries(rest.map((member) => [member.name, jsonValue(member.value)]));
  return { commands: [oneLine(name)], ...(rest.length > 0 && { args }) };
}

/** Reads a command's name, a list of commands, a name followed by its arguments, or a table. */
export function actionIn(node: Data): Action | undefined {
  if (node.type === "null" || (node.type === "boolean" && !node.value)) return { commands: [] };
  if (node.type === "string") {
    const name = oneLine(node.value);
    // Editors remove a default by naming its command after a minus.
    return { commands: meansNone(name) || /^-\w/.test(name) ? [] : [name] };
  }
  if (node.type === "object") return actionOfTable(node);
  if (node.type !== "array") return undefined;
  const actions = node.items.map(actionIn);
  if (!actions.every((action) => action !== undefined)) {
    const [first] = actions;
    return first && { ...first, args: node.items.slice(1).map(jsonValue) };
  }
  const args = actions.map((action) => action.args ?? null);
  return {
    commands: actions.flatMap(({ commands }) => commands),
    ...(args.some((each) => each !== null) && { args: args.length === 1 ? args[0] : args }),
  };
}

/** What a record's own fields say that it does. `id` and its like count only if nothing better names it. */
export function actionOfRecord(record: Data, isNamed: boolean): Action | undefined {
  const field = fieldsOf(record, "command").find(
    ({ name, value }) => !(isNamed && /^(name|id|role|type)$/i.test(name)) && actionIn(value),
  );
  if (!field) return undefined;
  const action = /^(chars|send)$/.test(field.name)
    ? { commands: [field.name], args: jsonValue(field.value) }
    : actionIn(field.value);
  const [args] = fieldsOf(record, "args");
  return action && args ? { ...action, args: jsonValue(args.value) } : action;
}

/** In `j: { type: "scroll", count: 1 }`, the fields that mean nothing to us are the command's arguments. */
export function withOtherFields(action: Action | undefined, record: Data): Action | undefined {
  const others = membersOf(record).filter(({ name }) => !isField(name));
  if (!action || action.args !== undefined || others.length === 0) return action;
  return { ...action, args: Object.fromEntries(others.map(({ name, value }) => [name, jsonValue(value)])) };
}

export function labelOfRecord(record: Data, action: Action | undefined): string | undefined {
  const labels = fieldsOf(record, "label").map(({ value }) => oneLine(textOf(value) ?? ""));
  return labels.find((label) => label && !action?.commands.includes(label));
}

/** The mode or context that a record gives itself, as a part of its map's name. */
export const modesOfRecord = (record: Data): string[] =>
  fieldsOf(record, "mode").flatMap(
    ({ value }) =>
      oneLine(
        itemsOf(value)
          .flatMap((item) => textOf(item) ?? [])
          .join(", "),
      ) || [],
  );

/** A comment at the end of a line as a description, unless it is a note to the reader or a piece of code. */
export function labelOfComment(comment: string | undefined): string | undefined {
  const text = oneLine(comment ?? "");
  const isNote = /^(todo|fixme|note|default|deprecated|see|was|or|also|e\.g)\b|[=<>{}`"]|:\/\/|\w\+\w/i.test(
    text,
  );
  return /^\p{L}/u.test(text) && !isNote ? text : undefined;
}
