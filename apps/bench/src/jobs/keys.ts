import type { InterleavedJob } from "../harness.js";
import { KEYBOOK, type Run, runNode, runProgram, takeTurns } from "../process/run.js";

/** A run this short would feel the code that reports memory, so memory is taken once, apart. */
async function contender(args: readonly string[]): Promise<() => Promise<Run>> {
  const { peakBytes } = await runNode(args);
  return async () => ({ ...(await runProgram(process.execPath, args)), peakBytes });
}

export const job: InterleavedJob = {
  title: "keybook keys C-x, as a whole process",
  notes: ["Node doing nothing is the floor: a ratio of 0.5 would mean that the command takes twice as long."],
  measure: async () =>
    takeTurns("whole process", 41, {
      keybook: await contender([KEYBOOK, "keys", "C-x"]),
      "node -e 0": await contender(["-e", "0"]),
    }),
};
