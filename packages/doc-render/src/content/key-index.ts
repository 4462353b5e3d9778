import type { IndexGroup } from "./indices.js";
import type { Reading } from "./plain-text.js";
export function keyIndexGroups(_: Reading): IndexGroup[] {
  return [];
}
