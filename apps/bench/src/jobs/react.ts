import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { type Browser, bundle, launchChromium } from "@keybook/testing";
import type { InterleavedJob } from "../harness.js";
import type { Result } from "../report.js";

const FOLDER = fileURLToPath(new URL("../../react/", import.meta.url));
const CONTENDERS = { Keybook: "keybook", "react-hotkeys-hook with cmdk": "peers" };
const PROGRAMS = { shortcuts: "three shortcuts", palette: "the same, with a palette" };
const BUILD = { jsx: "automatic", minify: true, define: { "process.env.NODE_ENV": '"production"' } } as const;

/** A program is measured only if its keys, and its palette, run its commands. */
async function verify(browser: Browser, file: string, hasPalette: boolean): Promise<void> {
  const main = `import { createRoot } from "react-dom/client";
    import { useEffect } from "react";
    import { App } from "./${file}";
    window.ran = [];
    function Ready() { useEffect(() => { window.isReady = true; }); }
    createRoot(document.body.appendChild(document.createElement("div")))
      .render(<><App log={(name) => ran.push(name)} /><Ready /></>);`;
  const page = await browser.newPage();
  await page.addScriptTag({ content: await bundle(main, FOLDER, { ...BUILD, format: "iife" }) });
  await page.waitForFunction("window.isReady");
  for (const key of ["ControlOrMeta+s", "e", "g", "i"]) await page.keyboard.press(key);
  if (hasPalette) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("combobox").fill("inbox");
    await page.getByRole("option", { name: "inbox", selected: true }).waitFor();
    await page.keyboard.press("Enter");
  }
  const ran = await page.evaluate<string>("ran.join()");
  if (ran !== `save,archive,inbox${hasPalette ? ",inbox" : ""}`) throw new Error(`${file} ran: ${ran}`);
  await page.close();
}

async function measure(): Promise<Result[]> {
  const browser = await launchChromium();
  const results: Result[] = [];
  try {
    for (const [contender, prefix] of Object.entries(CONTENDERS)) {
      const counts = new Map<string, number>();
      for (const [program, row] of Object.entries(PROGRAMS)) {
        const file = `${prefix}-${program}.tsx`;
        await verify(browser, file, program === "palette");
        const lines = readFileSync(FOLDER + file, "utf8").split("\n");
        const script = await bundle(`export * from "./${file}"`, FOLDER, {
          ...BUILD,
          external: ["react", "react-dom"],
        });
        counts.set(`${row}: lines`, lines.filter((line) => line.trim()).length);
        counts.set(`${row}: bytes`, gzipSync(script, { level: 9 }).length);
      }
      results.push({ contender, counts, samples: new Map(), peakBytes: undefined });
    }
    return results;
  } finally {
    await browser.close();
  }
}

export const job: InterleavedJob = {
  title: "shortcuts and a palette in React, in lines and bytes",
  notes: [
    "The programs are in apps/bench/react. Each is run in Chromium first, and must run its commands.",
    "Lines are those that are not blank, as Biome formats them. Bytes are minified by esbuild and gzipped, without React.",
    "Keybook's palette includes its styles. cmdk has none, and none are counted for it.",
    "Keybook's also has recent commands, nested pages, asynchronous sources and labels that follow the keys.",
  ],
  measure,
};
