import Module from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { keymapFileFromModule, stringifyKeymapFile } from "@keybook/keymap/file";
import type { ModuleTask } from "./module.js";

/** Node's loader hooks, which put other texts in the place of some files. It is text so that it survives bundling. */
const HOOKS = `
let replacements;
export function initialize(data) { replacements = data; }
export function resolve(specifier, context, next) {
  const url = /^(\\.|file:)/.test(specifier) && new URL(specifier, context.parentURL).href;
  return replacements.has(url) ? { url, shortCircuit: true } : next(specifier, context);
}
export async function load(url, context, next) {
  if (!replacements.has(url)) return next(url, context);
  const byName = { format: url.endsWith(".cjs") ? "commonjs" : url.endsWith(".json") ? "json" : "module" };
  const { format } = await next(url, context).catch(() => byName);
  return { format, source: replacements.get(url), shortCircuit: true };
}`;

const { url, replacements }: ModuleTask = workerData;
if (replacements.size > 0)
  Module.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: replacements });
const file = keymapFileFromModule(await import(url));
parentPort?.postMessage(stringifyKeymapFile(file, { omitFunctions: true }));
