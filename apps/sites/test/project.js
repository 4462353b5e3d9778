import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const app = fileURLToPath(new URL("..", import.meta.url));

export const sample = (name) => readFileSync(join(app, name), "utf8");

/** A fresh copy of one host's site. It is inside this app, so that the host finds its packages. */
export function project(name, { pages, build, output }) {
  const root = join(app, ".built", name);
  rmSync(root, { recursive: true, force: true });
  cpSync(join(app, name), root, { recursive: true });
  function write(path, text) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  write("keys.json", sample("keys.json"));
  write("package.json", "{}");
  return {
    write,
    writePage: (path, text) => write(join(pages, path), text),
    async build() {
      const PATH = join(app, "node_modules/.bin") + delimiter + process.env.PATH;
      const env = {
        ...process.env,
        PATH,
        NO_COLOR: "1",
        ASTRO_TELEMETRY_DISABLED: "1",
        NO_UPDATE_NOTIFIER: "1",
      };
      const child = spawn(build, { cwd: root, env, shell: true, stdio: ["ignore", "pipe", "pipe"] });
      let log = "";
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (text) => {
          log += text;
        });
      }
      const [code] = await once(child, "close");
      return { code, log };
    },
    /** What was built, by path. */
    files() {
      const folder = join(root, output);
      const paths = readdirSync(folder, { recursive: true }).filter((path) =>
        statSync(join(folder, path)).isFile(),
      );
      return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
    },
  };
}
