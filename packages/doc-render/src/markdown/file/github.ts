import type { Blockquote, RootContent } from "mdast";

/** GitHub's `> [!NOTE]` becomes the label that `@quotation Note` has. */
function labelAlert(quote: Blockquote): void {
  const [paragraph] = quote.children;
  const first = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
  if (paragraph?.type !== "paragraph" || first?.type !== "text") return;
  const [marker, kind] =
    /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\r\n?|\n|$)/i.exec(first.value) ?? [];
  if (!marker || !kind) return;
  first.value = first.value.slice(marker.length);
  if (!first.value) paragraph.children.splice(0, paragraph.children[1]?.type === "break" ? 2 : 1);
  if (paragraph.children.length === 0) quote.children.shift();
  const value = kind.charAt(0).toUpperCase() + kind.slice(1).toLowerCase();
  quote.children.unshift({ type: "line", command: "label", children: [{ type: "text", value }] });
  quote.data = Object.assign(quote.data ?? {}, { hProperties: { className: ["alert", kind.toLowerCase()] } });
}

/** GitHub's ways to write an alert and mathematics. */
export function fromGitHub(node: RootContent): RootContent {
  if (node.type === "blockquote") labelAlert(node);
  if (node.type === "inlineMath" && /^`.+`$/s.test(node.value)) node.value = node.value.slice(1, -1);
  const isMath = node.type === "code" && node.lang === "math";
  return isMath ? { type: "math", value: node.value, position: node.position } : node;
}
