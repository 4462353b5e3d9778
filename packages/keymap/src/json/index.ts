export { JsonError } from "./error.js";
export { expectJson, jsonProperties } from "./expect.js";
export { jsonValue, parseJson } from "./parse.js";
export type { JsonMember, JsonNode, JsonOptions, JsonPosition } from "./types.js";
