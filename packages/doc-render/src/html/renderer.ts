import { createSpeller } from "@keybook/markup/internal";
import type { Plan } from "../plan/plan.js";
import { loadGeneralSerializer, serialize } from "./builder/serialize.js";
import type { BuiltInHandler, Renderer } from "./builder/state.js";
import type { Handlers, UserHandler } from "./builder/user-handlers.js";
import { BLOCK_HANDLERS } from "./handlers/blocks.js";
import { DEFINITION_HANDLERS } from "./handlers/definitions.js";
import { FOOTNOTE_HANDLERS } from "./handlers/footnotes.js";
import { GENERATED_HANDLERS } from "./handlers/generated.js";
import { LINK_HANDLERS } from "./handlers/links.js";
import { LIST_HANDLERS } from "./handlers/lists.js";
import { PHRASING_HANDLERS } from "./handlers/phrasing.js";
import { typeset } from "./math.js";

/** A table's handlers by type. Each is only ever called with a node of its own type. */
function byType<Handler>(table: object): Map<string, Handler> {
  return new Map(Object.entries(table).filter(([, handler]) => handler));
}

/** A renderer that has no mathematics yet, and that writes hast to text only as our own handlers make it. */
export function createRenderer(plan: Plan, handlers: Handlers = {}): Renderer {
  const userHandlers = byType<UserHandler>(handlers);
  return {
    plan,
    extension: ".html",
    speller: createSpeller(plan.options.notation),
    builtIn: byType<BuiltInHandler>({
      ...PHRASING_HANDLERS,
      ...LINK_HANDLERS,
      ...FOOTNOTE_HANDLERS,
      ...BLOCK_HANDLERS,
      ...LIST_HANDLERS,
      ...DEFINITION_HANDLERS,
      ...GENERATED_HANDLERS,
    }),
    userHandlers: userHandlers.size > 0 ? userHandlers : undefined,
    serialize,
    sharedMarkup: new Map(),
    mathMl: new Map(),
  };
}

/** A renderer with the libraries that this manual and these handlers need. It adds HTML's warnings to the plan. */
export async function prepareRenderer(plan: Plan, handlers: Handlers | undefined): Promise<Renderer> {
  const renderer = createRenderer(plan, handlers);
  plan.checkExternalReferences();
  renderer.mathMl = await typeset(plan);
  if (renderer.userHandlers) renderer.serialize = await loadGeneralSerializer();
  return renderer;
}
