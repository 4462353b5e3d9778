import { parentPort, workerData } from "node:worker_threads";
import { keymapFileFromModule, stringifyKeymapFile } from "@keybook/keymap/file";

const file = keymapFileFromModule(await import(String(workerData)));
parentPort?.postMessage(stringifyKeymapFile(file, { omitFunctions: true }));
