// The process in which one contender runs once. It sends its measurements to its parent.
import { loadJob } from "./harness.js";

const [jobName = "", contenderName = "", context = "{}"] = process.argv.slice(2);
const job = await loadJob(jobName);
const contender = "contenders" in job && job.contenders[contenderName];
if (!contender) throw new Error(`The job ${jobName} has no contender called ${contenderName}`);
const measurements = await contender(JSON.parse(context));
process.send?.({ peakBytes: process.resourceUsage().maxRSS * 1024, ...measurements }, () => process.exit());
