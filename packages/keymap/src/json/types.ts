/** A place in a file. Lines and columns count from 1. */
export interface JsonPosition {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

/** A value and where it starts. */
export type JsonNode = JsonPosition &
  (
    | { readonly type: "object"; readonly members: readonly JsonMember[] }
    | { readonly type: "array"; readonly items: readonly JsonNode[] }
    | { readonly type: "string"; readonly value: string }
    | { readonly type: "number"; readonly value: number }
    | { readonly type: "boolean"; readonly value: boolean }
    | { readonly type: "null"; readonly value: null }
  );

/** A property, and where its name starts. An object's members are in the order written, repeats included. */
export interface JsonMember extends JsonPosition {
  readonly name: string;
  readonly value: JsonNode;
}

export interface JsonOptions {
  /** The file's name, for messages. */
  readonly file?: string;
}
