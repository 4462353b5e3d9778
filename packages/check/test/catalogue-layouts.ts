// The ways in which docs lay out a list of keys, by the extension of the file. Each makes a page of some rows.

export interface Row {
  key: string;
  id: string;
  title: string;
  words: string;
  index: number;
}

const kbd = (key: string, joiner = "+") =>
  key
    .split("+")
    .map((part) => `<kbd>${part}</kbd>`)
    .join(joiner);
const mac = (key: string) => key.replace("Ctrl", "Cmd").replace("Alt", "Option");
const glyphs = (key: string) =>
  key
    .replace("Ctrl+", "⌘")
    .replace("Alt+", "⌥")
    .replace("Shift+", "⇧")
    .replace("Down", "↓")
    .replace("Up", "↑");
const lines =
  (line: (row: Row) => string, before = "", after = "", between = "\n") =>
  (rows: Row[]) =>
    before + rows.map(line).join(between) + after;
const table = (heading: string, line: (row: Row) => string) =>
  lines(line, `| ${heading} |\n|${heading.replace(/[^|]+/g, "---")}|\n`);

export const LAYOUTS = {
  "md: title after a category": table("Command | Key", ({ key, title }) => `| Notes: ${title} | ${key} |`),
  "md: words after a category": table("Does | Key", ({ key, words }) => `| Main pane: ${words} | ${key} |`),
  "md: keys with comments": lines(({ key, title }) => `'${key}' // Triggers ${title}`, "```js\n", "\n```"),
  "md: paragraphs of a key and a title": lines(({ key, title }) => `<kbd>${key}</kbd> ${title}\n`),
  "md: heading title, key para": lines(
    ({ key, title }) => `### ${title}\n\nShortcut: \`${key}\`\n\nDoes something useful.\n`,
  ),
  "md: heading title, bare key para": lines(
    ({ key, title }) => `### ${title}\n\n\`${key}\`\n\nDoes something useful.\n`,
  ),
  "md: heading title, default list": lines(
    ({ key, title }) => `### ${title}\n\nDoes something useful.\n\n- Default keybinding: \`${key}\`\n`,
  ),
  "md: heading id, bold label": lines(
    ({ key, id }) => `### \`${id}\`\n\n**Keybinding:** ${kbd(key)}\n\nDoes something useful.\n`,
  ),
  "md: heading title, platform list": lines(
    ({ key, title }) => `### ${title}\n\n- Windows/Linux: \`${key}\`\n- macOS: \`${mac(key)}\`\n`,
  ),
  "md: heading with key in parens": lines(
    ({ key, title }) => `### ${title} (\`${key}\`)\n\nDoes something useful.\n`,
  ),
  "md: heading with bare key dash": lines(
    ({ key, title }) => `## ${title} - ${key}\n\nDoes something useful.\n`,
  ),
  "md: heading is key": lines(({ key, title }) => `#### ${kbd(key)}\n\n${title} in the editor.\n`),
  "md: heading key colon": lines(({ key, words }) => `#### \`${key}\`: ${words}\n\nDoes something.\n`),
  "md: nested title > key label": lines(
    ({ key, title, id }) => `- **${title}**\n  - Command: \`${id}\`\n  - Shortcut: \`${key}\``,
  ),
  "md: nested key > desc": lines(({ key, words }) => `- \`${key}\`\n  - ${words}`),
  "md: item key, para desc": lines(({ key, title }) => `- \`${key}\`\n\n  ${title} in the editor.\n`),
  "md: deflist": lines(({ key, title }) => `\`${key}\`\n:   ${title} in the editor\n`),
  "md: deflist title": lines(({ key, title }) => `${title}\n: ${kbd(key)}\n`),
  "md: html dl": lines(({ key, words }) => `<dt>${kbd(key)}</dt>\n<dd>${words}</dd>`, "<dl>\n", "\n</dl>"),
  "md: html ul": lines(({ key, words }) => `<li><b>${key}</b> - ${words}</li>`, "<ul>\n", "\n</ul>"),
  "md: details table": lines(
    ({ key, title }) => `| ${title} | \`${key}\` |`,
    "<details>\n<summary>Keys</summary>\n\n| Action | Key |\n|-|-|\n",
    "\n\n</details>",
  ),
  "md: blockquote lines": lines(({ key, title }) => `> **${key}** ${title}  `),
  "md: bold lines no sep": lines(({ key, words }) => `**${key}** ${words}<br>`),
  "md: code lines no sep": lines(({ key, words }) => `\`${key}\` ${words}  `),
  "md: title lines space key": lines(({ key, title }) => `${title} \`${key}\`  `),
  "md: title dash key lines": lines(({ key, title }) => `${title} - \`${key}\`\n`),
  "md: bold title colon paras": lines(({ key, title }) => `**${title}**: \`${key}\`\n`),
  "md: list title space key": lines(({ key, title }) => `* ${title} \`${key}\``),
  "md: list title key desc": lines(({ key, title }) => `* **${title}** (\`${key}\`) - does something useful`),
  "md: list title key both": lines(
    ({ key, title }) => `* ${title}: \`${key}\` (Windows, Linux), \`${mac(key)}\` (macOS)`,
  ),
  "md: list key slash mac": lines(({ key, words }) => `* \`${key}\` / \`${mac(key)}\` – ${words}`),
  "md: list key or mac paren": lines(({ key, words }) => `* \`${key}\` (\`${mac(key)}\` on Mac) to ${words}`),
  "md: list use to": lines(({ key, words }) => `* Use \`${key}\` to ${words}`),
  "md: list to..press": lines(({ key, words }) => `* To ${words}, press \`${key}\``),
  "md: list with": lines(({ key, title }) => `* ${title} in the editor with ${kbd(key)}`),
  "md: task list": lines(({ key, title }) => `- [x] ${title} (${key})`),
  "md: numbered": lines(({ key, title, index }) => `${index + 1}. ${title} — ${kbd(key, " + ")}`),
  "md: list emoji": lines(({ key, title }) => `- 💾 **${title}**: \`${key}\``),
  "md: list emoji key": lines(({ key, title }) => `- ⌨️ \`${key}\` → ${title}`),
  "md: list link title": lines(({ key, title }) => `- [${title}](#x) - \`${key}\``),
  "md: list brackets": lines(({ key, title }) => `- [${key}] ${title}`),
  "md: list bracket parts": lines(
    ({ key, title }) =>
      `- ${key
        .split("+")
        .map((x) => `[${x}]`)
        .join("+")}: ${title}`,
  ),
  "md: list code parts": lines(
    ({ key, words }) =>
      `- ${key
        .split("+")
        .map((x) => `\`${x}\``)
        .join(" ")} ${words}`,
  ),
  "md: list id - desc (key)": lines(({ key, id }) => `- \`${id}\` - does something useful (\`${key}\`)`),
  "md: list id: desc default": lines(
    ({ key, id }) => `- \`${id}\`: Does something useful. Default: \`${key}\``,
  ),
  "md: list quoted": lines(({ key, words }) => `- "${key}": ${words}`),
  "md: list glyph": lines(({ key, title }) => `- ${glyphs(key)} ${title}`),
  "md: list glyph spaced": lines(({ key, title }) => `- ${title}: ${glyphs(key).replace(/[⌘⌥⇧]/g, "$& ")}`),
  "md: list upper": lines(({ key, words }) => `- ${key.toUpperCase().replaceAll("+", " + ")} = ${words}`),
  "md: list caret": lines(({ key, words }) => `- \`${key.replace(/^Ctrl\+(\w)$/, "^$1")}\` - ${words}`),
  "md: list fullwidth": lines(({ key, title }) => `- ${title}：${key}`),
  "md: list fullwidth2": lines(({ key, title }) => `- 【${key}】${title}`),
  "md: table bold caps": table(
    "Action | Hotkey",
    ({ key, title }) => `| ${title} | **${key.toUpperCase()}** |`,
  ),
  "md: table both in cell": table(
    "Action | Shortcut",
    ({ key, title }) => `| ${title} | Win: \`${key}\`<br>Mac: \`${mac(key)}\` |`,
  ),
  "md: table both slash": table(
    "Action | Shortcut (Win / Mac)",
    ({ key, title }) => `| ${title} | ${key} / ${mac(key)} |`,
  ),
  "md: table icon first": table(
    " | Name | Keys | Notes",
    ({ key, title }) => `| ![i](a.png) | ${title} | ${kbd(key)} | does something |`,
  ),
  "md: table late desc": table(
    "No | Group | Since | Key | Description",
    ({ key, words, index }) => `| ${index} | Editing | v1.${index} | ${key} | ${words} |`,
  ),
  "md: table key in title cell": table(
    "Command | Notes",
    ({ key, title }) => `| ${title} (\`${key}\`) | Does something useful |`,
  ),
  "md: table no header": lines(({ key, title }) => `| ${kbd(key)} | ${title} |`, "| | |\n|-|-|\n"),
  "md: table nbsp": table("Key | Action", ({ key, title }) => `| ${kbd(key, "&nbsp;+&nbsp;")} | ${title} |`),
  "md: table nobr": table("Key | Action", ({ key, title }) => `| <nobr>${kbd(key)}</nobr> | ${title} |`),
  "md: table samp": table(
    "Key | Action",
    ({ key, title }) => `| <kbd><samp>${key}</samp></kbd> | ${title} |`,
  ),
  "md: table nested kbd": table("Key | Action", ({ key, title }) => `| <kbd>${kbd(key)}</kbd> | ${title} |`),
  "md: table code tag": table("Key | Action", ({ key, title }) => `| <code>${key}</code> | ${title} |`),
  "md: table footnote": table("Key | Action", ({ key, title }) => `| \`${key}\`<sup>1</sup> | ${title} |`),
  "md: table split cols": table(
    "Modifier | Key | Action",
    ({ key, title }) => `| ${key.split("+").slice(0, -1).join("+")} | ${key.split("+").at(-1)} | ${title} |`,
  ),
  "md: table default suffix": table("Key | Action", ({ key, title }) => `| ${key} (default) | ${title} |`),
  "md: table link title": table("Key | Action", ({ key, title }) => `| ${key} | [${title}](#a) |`),
  "md: box table": lines(
    ({ key, title }) => `│ ${key.padEnd(14)} │ ${title.padEnd(18)} │`,
    "```\n┌──┬──┐\n",
    "\n└──┴──┘\n```",
  ),
  "md: ascii table": lines(
    ({ key, title }) => `| ${key.padEnd(14)} | ${title.padEnd(18)} |`,
    "```\n+--+--+\n",
    "\n+--+--+\n```",
  ),
  "md: dots": lines(({ key, title }) => `${title} ${".".repeat(24 - title.length)} ${key}`, "```\n", "\n```"),
  "md: indented": lines(({ key, title }) => `    ${key.padEnd(14)}${title}`, "Keys:\n\n"),
  "md: pre": lines(({ key, title }) => `${key.padEnd(14)}${title}`, "<pre>\n", "\n</pre>"),
  "md: json bindings": lines(
    ({ key, id }) => `  { "key": "${key.toLowerCase()}", "command": "${id}" }`,
    "Defaults:\n\n```json\n[\n",
    "\n]\n```",
    ",\n",
  ),
  "md: json multi": lines(
    ({ key, id }) =>
      `  {\n    "key": "${key.toLowerCase()}",\n    "command": "${id}",\n    "when": "editorTextFocus"\n  }`,
    "Defaults:\n\n```json\n[\n",
    "\n]\n```",
    ",\n",
  ),
  "md: sublime json": lines(
    ({ key, id }) => `  { "keys": ["${key.toLowerCase()}"], "command": "${id}" }`,
    "Defaults:\n\n```json\n[\n",
    "\n]\n```",
    ",\n",
  ),
  "md: toml arrays": lines(
    ({ key, id }) => `${id.slice(5)} = ["${key.toLowerCase()}"]`,
    "Defaults:\n\n```toml\n",
    "\n```",
  ),
  "md: yaml lang cols": lines(({ key, title }) => `${key.padEnd(14)}${title}`, "```yaml\n", "\n```"),
  "md: bullets in a block": lines(
    ({ key, title }) => `- ${`${title}:`.padEnd(20)}${key}`,
    "```text\n",
    "\n```",
  ),
  "md: table in bash": lines(({ key, title }) => `${title.padEnd(20)}${key}`, "```bash\n", "\n```"),
  "mdx: Kbd comp": lines(({ key, title }) => `- <Kbd>${key}</Kbd>: ${title}`),
  "mdx: attr": lines(({ key, title }) => `- <Shortcut keys="${key}" /> ${title}`),
  "mdx: starlight kbd": lines(({ key, title }) => `- <Kbd mac="${mac(key)}" windows="${key}" /> ${title}`),
  "md: hugo kbd": lines(({ key, title }) => `- {{< kbd "${key}" >}} ${title}`),
  "md: hugo paired": lines(({ key, title }) => `- {{< kbd >}}${key}{{< /kbd >}} ${title}`),
  "md: double brackets": lines(({ key, title }) => `- [[${key}]] ${title}`),
  "org: desc list": lines(({ key, words }) => `- ~${key}~ :: ${words}`),
  "org: desc list id": lines(({ key, id }) => `- Key: ${key} (${id}) ::\n\n  Does something.\n`),
  "org: kbd macro": lines(({ key, id }) => `- {{{kbd(${key})}}} (~${id}~) :: does something`),
  "org: html kbd": lines(({ key, words }) => `- @@html:<kbd>@@${key}@@html:</kbd>@@ ${words}`),
  "org: heading": lines(({ key, title }) => `** ${title} (=${key}=)\nDoes something.`),
  "org: example": lines(({ key, id }) => `${key.padEnd(14)}${id}`, "#+begin_example\n", "\n#+end_example"),
  "org: colon lines": lines(({ key, id }) => `: ${key.padEnd(14)}${id}`),
  "adoc: dlist": lines(({ key, words }) => `kbd:[${key}]:: ${words}`),
  "adoc: dlist code": lines(({ key, words }) => `*${key}*::\n    ${words}\n`),
  "adoc: table": lines(({ key, words }) => `|kbd:[${key}]\n|${words}\n`, "|===\n|Key |Action\n\n", "|==="),
  "rst: field list": lines(({ key, words }) => `:${key}: ${words}`),
  "rst: describe": lines(({ key, title }) => `.. describe:: ${key}\n\n   ${title} in the editor.\n`),
  "rst: deflist": lines(({ key, words }) => `:kbd:\`${key}\`\n    ${words}\n`),
  "rst: line block": lines(({ key, words }) => `| \`\`${key}\`\` - ${words}`),
  "rst: code-block": lines(({ key, title }) => `   ${key.padEnd(14)}${title}`, ".. code-block:: text\n\n"),
  "rst: menuselection": lines(({ key, title }) => `* :menuselection:\`File --> ${title}\` (:kbd:\`${key}\`)`),
};
