import type { Diagnostic } from "@keybook/texinfo";
import type { Nodes } from "mdast";

/** A diagnostic at a node. `file` is for a node whose position names none. */
export function diagnosticAt(
  node: Nodes | undefined,
  file: string,
  severity: Diagnostic["severity"],
  rule: string,
  message: string,
): Diagnostic {
  const { line = 1, column = 1 } = node?.position?.start ?? {};
  return { file: node?.position?.file ?? file, line, column, severity, rule, message };
}
