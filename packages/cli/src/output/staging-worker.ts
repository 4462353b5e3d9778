import { parentPort, workerData } from "node:worker_threads";
import { reasonOf } from "../errors.js";
import { type Staged, stage } from "./stage.js";
import { type Batch, IS_BUSY, IS_STOPPED, type Reply, type Setup } from "./staging-messages.js";

const { folders, flags }: Setup = workerData;

function answer({ memory, files }: Batch): Reply {
  const staged: Staged[] = [];
  let start = 0;
  try {
    for (const [path, end] of files) {
      if (Atomics.load(flags, IS_STOPPED)) throw new Error("the build was stopped");
      staged.push(stage(folders, path, Buffer.from(memory, start, end - start)));
      start = end;
    }
    return { type: "staged", files: staged };
  } catch (error) {
    return { type: "failed", reason: reasonOf(error) };
  }
}

parentPort?.on("message", (batch: Batch) => {
  Atomics.store(flags, IS_BUSY, 1);
  const reply = answer(batch);
  Atomics.store(flags, IS_BUSY, 0);
  Atomics.notify(flags, IS_BUSY);
  parentPort?.postMessage(reply);
});
parentPort?.postMessage({ type: "ready" } satisfies Reply);
