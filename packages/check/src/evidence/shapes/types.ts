import type { Block, Line, Passage } from "../../mentions/types.js";
import type { Names } from "../names.js";
import type { Prose } from "../prose.js";

export interface ShapeContext {
  block: Block;
  names: Names;
  /** Reads a line, and finds what its sentences state. With `isKeyPlace`, whatever can be keys is. */
  read(line: Line, isKeyPlace?: boolean): Prose;
}

/** Reads each line of one kind of passage, and tells its keys what it says of them. */
export type Shape<Type extends Passage["type"]> = (
  passage: Passage & { type: Type },
  context: ShapeContext,
) => void;
