import type { InterleavedJob } from "../harness.js";
import { generateManual, NODES } from "../inputs/manual.js";
import { buildSite, takeTurns } from "../process/run.js";

export const job: InterleavedJob = {
  title: "the same build at ten times the nodes",
  notes: [
    "Both manuals are generated, whatever manual is given, so that they differ only in size.",
    "Here a ratio is the cost of growing: 10 is in proportion, and less is better.",
  ],
  measure({ scratch }) {
    const contenders = [NODES, 10 * NODES].map((nodes) => {
      const { manual } = generateManual(scratch, nodes);
      return [`${nodes.toLocaleString("en")} nodes`, () => buildSite(scratch, manual)];
    });
    return takeTurns("build", 3, Object.fromEntries(contenders));
  },
};
