import type { JsonMember } from "@keybook/keymap/json";
import { type Data, itemsOf, membersOf, textOf } from "../model/data.js";
import { platformsIn } from "../model/platforms.js";
import { actionIn, actionOfRecord, labelOfRecord, modesOfRecord, withOtherFields } from "./actions.js";
import { fieldsOf, isField, isKeySection } from "./fields.js";
import { keyLikeness, keysIn, keysOfRecord } from "./key-values.js";
import { enter, type Finding, type Scope } from "./scope.js";
import { evidenceIn, isAction, isBranch, isRecord, pairIn } from "./shapes.js";

type Findings = Generator<Finding>;

/** All that a record says but its keys. */
function describe(record: Data, scope: Scope): Omit<Finding, "place" | "texts" | "isPlain"> {
  const named = scope.name === undefined ? undefined : { commands: [scope.name] };
  const own = actionOfRecord(record, named !== undefined) ?? named;
  const label = labelOfRecord(record, own);
  const action = own ?? (label === undefined ? undefined : { commands: [label] });
  const systems = fieldsOf(record, "platform").flatMap(({ value }) => itemsOf(value).map(textOf));
  const platforms = platformsIn(systems.join(" ")) ?? scope.platforms;
  return {
    ...scope,
    modes: [...scope.modes, ...modesOfRecord(record)],
    platforms,
    isRecord: true,
    action,
    label,
  };
}

function* readRecord(record: Data, scope: Scope): Findings {
  const described = describe(record, scope);
  // A record with records of its own is a prefix, as in which-key's menus.
  const inner = membersOf(record).find(
    ({ value }) =>
      value.type === "array" &&
      value.items.some((item) => isRecord(item) && fieldsOf(item, "command").length > 0),
  );
  const [prefix] = keysOfRecord(record)[0]?.texts ?? [];
  if (inner && prefix !== undefined && keyLikeness(prefix) > 0)
    return yield* walk(inner.value, { ...scope, prefix: [...scope.prefix, prefix], name: undefined });
  for (const { place, texts, platforms = described.platforms } of keysOfRecord(record))
    yield { ...described, place, texts, platforms, isPlain: texts.some((text) => keyLikeness(text) === 1) };
}

/** A member whose name is keys. Its value may be a list of actions, each with a condition. */
function* readKeyMember(member: JsonMember, scope: Scope, isPlain: boolean): Findings {
  const { name, value } = member;
  const keyed = { place: member, texts: [name], isRecord: false, isPlain };
  const items = itemsOf(value);
  const areRecords =
    items.length > 0 &&
    items.every((item) => [...fieldsOf(item, "command"), ...fieldsOf(item, "label")].length > 0);
  if (!areRecords) yield { ...scope, ...keyed, action: actionIn(value), label: undefined };
  else
    for (const item of items) {
      const described = describe(item, { ...scope, name: undefined });
      yield { ...described, ...keyed, action: withOtherFields(described.action, item) };
    }
}

function* readLeaves(leaves: readonly JsonMember[], scope: Scope): Findings {
  const evidence = evidenceIn(leaves);
  const byKey = scope.prefix.length > 0 || evidence["keys-to-commands"] > evidence["commands-to-keys"];
  const weight = Math.max(...Object.values(evidence));
  if (weight === 0) return;
  const isPlain = weight >= Math.max(1, leaves.length * 0.4);
  for (const member of leaves) {
    const { name, value } = member;
    const isAboutTable =
      name.startsWith("$") || value.type === "number" || (value.type === "boolean" && value.value);
    if (byKey) {
      if (keyLikeness(name) === 1 || !(isAboutTable || (isField(name) && !keyLikeness(name))))
        yield* readKeyMember(member, scope, isPlain);
      continue;
    }
    const texts = keysIn(value)?.texts;
    if (texts && name !== "$schema" && !(name === "version" && value.type === "number"))
      yield {
        ...scope,
        place: value,
        texts,
        isRecord: false,
        isPlain,
        action: { commands: [name] },
        label: undefined,
      };
  }
}

function* walkTable(members: readonly JsonMember[], scope: Scope): Findings {
  yield* readLeaves(
    members.filter((member) => !isBranch(member)),
    scope,
  );
  const hasRecords = members.some(({ value }) => isRecord(value));
  for (const member of members.filter(isBranch)) {
    const { name, value } = member;
    const lacksOnlyKeys =
      hasRecords &&
      !isRecord(value) &&
      membersOf(value).every((field) => isField(field.name) && !isBranch(field));
    if (lacksOnlyKeys && value.type === "object")
      yield { ...describe(value, { ...scope, name }), place: member, texts: [], isPlain: false };
    else yield* walk(value, enter(member, members, scope));
  }
}

function* walkList(items: readonly Data[], scope: Scope): Findings {
  const hasRecords = items.some(isRecord);
  yield* readLeaves(
    items.flatMap((item) => pairIn(item) ?? []),
    scope,
  );
  for (const item of items) {
    if (item.type !== "string" || scope.name === undefined) continue;
    yield { ...describe(item, scope), place: item, texts: [item.value], isPlain: true };
  }
  for (const item of items.filter(({ type }) => type === "object")) {
    const branches = membersOf(item).filter(isBranch);
    const isGroup = branches.some(({ name, value }) => isKeySection(name) || itemsOf(value).some(isRecord));
    if (isRecord(item) || !(isGroup || (hasRecords && isAction(item)))) {
      yield* walk(item, scope);
    } else if (isGroup) {
      // Such as `{ mode: "normal", bindings: […] }`.
      const title = [...modesOfRecord(item), labelOfRecord(item, undefined) ?? []].flat().slice(0, 1);
      yield* walkTable(branches, { ...scope, modes: [...scope.modes, ...title] });
    } else {
      yield { ...describe(item, scope), place: item, texts: [], isPlain: false };
    }
  }
}

/** All that might be a binding beneath a node. */
export function walk(node: Data, scope: Scope): Findings {
  if (node.type === "array") return walkList(node.items, scope);
  return isRecord(node) ? readRecord(node, scope) : walkTable(membersOf(node), scope);
}
