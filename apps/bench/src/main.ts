import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type JobContext, loadJob } from "./harness.js";
import { mainFileOf } from "./inputs/manual.js";
import { formatTable } from "./report.js";
import { runJob } from "./run.js";

const known = readdirSync(new URL("jobs", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => basename(file, ".js"));

/** A package script runs in its package; INIT_CWD is where the user typed the path. */
const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function existing(path: string | undefined, what: string): string | undefined {
  if (path && !existsSync(absolute(path))) throw new Error(`${absolute(path)}: no such ${what}`);
  return path && absolute(path);
}

function readArguments(): { names: string[]; inputs: Omit<JobContext, "scratch"> } {
  // pnpm passes on the `--` that npm needs.
  const args = process.argv.slice(2).filter((argument) => argument !== "--");
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { manual: { type: "string" }, keymap: { type: "string" }, info: { type: "string" } },
  });
  const names = positionals.filter((word) => known.includes(word));
  const paths = positionals.filter((word) => !known.includes(word));
  const unknown = paths.find((word) => !/[./\\]/.test(word) && !existsSync(absolute(word)));
  if (unknown !== undefined) throw new Error(`There is no job called ${JSON.stringify(unknown)}`);
  if (values.manual) paths.push(values.manual);
  if (paths.length > 1) throw new Error(`Give one manual, not ${paths.join(" and ")}`);
  if (values.keymap && paths.length === 0) throw new Error("--keymap needs the manual that it belongs to");
  const manual = existing(paths[0], "manual");
  return {
    names: names.length > 0 ? names : known,
    inputs: {
      manual: manual && mainFileOf(manual),
      keymap: existing(values.keymap, "keymap"),
      info: existing(values.info, "Info file"),
    },
  };
}

function argumentsOrExit(): ReturnType<typeof readArguments> {
  try {
    return readArguments();
  } catch (error) {
    console.error(
      `${(error as Error).message}\nUsage: bench [JOB...] [[--manual] PATH] [--keymap FILE] [--info FILE]\nJobs: ${known.join(", ")}`,
    );
    process.exit(2);
  }
}

const { names, inputs } = argumentsOrExit();
const scratch = mkdtempSync(join(tmpdir(), "keybook-bench-"));
const context = { ...inputs, scratch };
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));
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
