import { parentPort, workerData } from "node:worker_threads";
import { applyKeymap } from "@keybook/markup";
import { warnOfKeys } from "./check-options.js";
import type { CheckJob } from "./check-thread.js";
import { readManual } from "./manual.js";

const { settings, format }: CheckJob = workerData;
const { manual, keymap, sources } = await readManual(settings, { format });
// The first thread reports what is wrong with the keymap's markup.
if (keymap) applyKeymap(manual, keymap);
parentPort?.postMessage(keymap ? warnOfKeys(manual, keymap, settings, sources) : []);
