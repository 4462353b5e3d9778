import type { Views } from "../page/views.js";

// The colours are mixed from the text's own, so the caps suit any theme, light or dark, without knowing it.
// Each rule resets what hosts give to `kbd` and `button`, and the doubled class outweighs their selectors.
const CAPS = `
.keybook-keys.keybook-keys{margin:0;padding:0;border:0;background:none;box-shadow:none;color:inherit;display:inline;vertical-align:baseline;font-family:ui-monospace,SFMono-Regular,Menlo,Consolas,monospace;font-size:.875em;line-height:inherit}
.keybook-keys.keybook-keys>kbd{display:inline-block;box-sizing:border-box;min-width:1.7em;margin:0;padding:.05em .45em;border:1px solid var(--keybook-edge,color-mix(in srgb,currentColor 30%,transparent));border-bottom-width:2px;border-radius:.35em;background:var(--keybook-face,color-mix(in srgb,currentColor 6%,transparent));box-shadow:none;color:inherit;font:500 1em/1.4 system-ui,sans-serif;text-align:center;vertical-align:baseline;white-space:nowrap}
[data-keybook-text]::before{content:attr(data-keybook-text);white-space:pre}`;

const SWITCH = `
.keybook-switch{display:none}
[data-keybook] .keybook-switch.keybook-switch{display:flex;width:fit-content;margin:.5rem 0 .25rem auto;padding:2px;border:1px solid color-mix(in srgb,currentColor 25%,transparent);border-radius:8px}
.keybook-switch.keybook-switch>button{margin:0;padding:0 10px;border:0;border-radius:6px;background:none;color:inherit;font:13px/24px system-ui,sans-serif;cursor:pointer}
.keybook-switch>button::before{content:attr(aria-label)}
.keybook-switch>button:focus-visible{outline:2px solid;outline-offset:1px}
@media print{.keybook-switch{display:none!important}}
[data-keybook] [data-keybook-for]{display:none}`;

const rulesFor = (notation: string): string => `
[data-keybook=${notation}] [data-keybook-for~=${notation}]{display:inline!important}
[data-keybook=${notation}] .keybook-switch>button[data-keybook-choice=${notation}]{background:color-mix(in srgb,currentColor 14%,transparent);outline:1px solid transparent;font-weight:600}`;

/** The stylesheet for key caps and the switch. It has no blank line, so that it can stand in Markdown. */
export function stylesFor({ all }: Views): string {
  const choosing = all.length > 1 ? SWITCH + all.map(({ notation }) => rulesFor(notation)).join("") : "";
  return (CAPS + choosing).trim();
}
