// Loaded before a Node program that is measured. At the end it writes the peak memory to descriptor 3.
import fs = require("node:fs");

process.on("exit", () => {
  // The program's other threads load this file too.
  if (!require("node:worker_threads").isMainThread) return;
  // On Linux `maxRSS` starts from the size of the parent, so the process's own mark is better.
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  fs.writeSync(3, /^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
