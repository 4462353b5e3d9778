import { type JsonNode, type JsonPosition, jsonValue } from "@keybook/keymap/json";

/** A value as JSON text with each part on the line and column that it came from, so that errors keep their places. */
export function inPlace(root: JsonNode): string {
  let [text, line, column] = ["", 1, 1];
  function put(token: string, at: JsonPosition = { line, column }): void {
    if (at.line > line) [text, line, column] = [text + "\n".repeat(at.line - line), at.line, 1];
    const padded = " ".repeat(Math.max(at.column - column, 0)) + token;
    text += padded;
    column += padded.length;
  }
  function write(node: JsonNode): void {
    if (node.type !== "object") {
      put(JSON.stringify(jsonValue(node)), node);
      return;
    }
    put("{", node);
    for (const [index, member] of node.members.entries()) {
      if (index > 0) put(",");
      put(`${JSON.stringify(member.name)}:`, member);
      write(member.value);
    }
    put("}");
  }
  write(root);
  return text;
}
