import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type JobContext, loadJob } from "./harness.js";
import { formatTable } from "./report.js";
import { runJob } from "./run.js";

const known = readdirSync(new URL("jobs", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => basename(file, ".js"));

function readArguments(): { names: string[]; context: JobContext } {
  // pnpm passes on the `--` that npm needs.
  const args = process.argv.slice(2).filter((argument) => argument !== "--");
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { manual: { type: "string" } },
  });
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no job called ${JSON.stringify(unknown)}`);
  // A package script runs in its package; INIT_CWD is where the user typed the path.
  const manual = values.manual && resolve(process.env.INIT_CWD ?? ".", values.manual);
  if (manual && !existsSync(manual)) throw new Error(`${manual}: no such manual`);
  return { names: positionals.length > 0 ? positionals : known, context: { manual } };
}

function argumentsOrExit(): ReturnType<typeof readArguments> {
  try {
    return readArguments();
  } catch (error) {
    console.error(
      `${(error as Error).message}\nUsage: bench [JOB...] [--manual PATH]\nJobs: ${known.join(", ")}`,
    );
    process.exit(2);
  }
}

const { names, context } = argumentsOrExit();
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. A ratio is a peer's figure over ours.`,
);
for (const name of names) {
  const job = await loadJob(name);
  console.log(`\n## ${name}: ${job.title}\n`);
  try {
    console.log(`${formatTable(await runJob(name, job, context))}\n`);
    for (const note of job.notes ?? []) console.log(`- ${note}`);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
