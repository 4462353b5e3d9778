import { JsonError } from "../json/error.js";
import { expectJson, propertyOf } from "../json/expect.js";
import type { JsonNode } from "../json/types.js";

export const VERSION = 1;

/** Comes before any other check, since a later version may have properties that this one lacks. */
export function checkVersion(root: JsonNode): void {
  const node = propertyOf(expectJson(root, "object"), "version");
  if (!node) throw new JsonError(`"version": ${VERSION} is missing`, root);
  const { value } = expectJson(node, "number");
  if (value === VERSION) return;
  const reason =
    value > VERSION
      ? `This file is of version ${value}, and this release reads version ${VERSION}; upgrade Keybook`
      : `There is no version ${value}; write ${VERSION}`;
  throw new JsonError(reason, node);
}
