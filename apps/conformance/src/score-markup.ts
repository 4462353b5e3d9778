import { readFileSync } from "node:fs";
import { answer } from "./answer.js";

// Scores the file of markup cases given. score.mjs cannot: it takes `source` for a note on where a case came
// from and leaves it out of the question, but in this suite that field is the input.

const lines = readFileSync(process.argv[2] ?? "", "utf8")
  .trim()
  .split("\n");
let right = 0;
for (const line of lines) {
  const { expect, ...question } = JSON.parse(line);
  const answered = await answer(question);
  if (answered === expect) right++;
  else console.log(`${line}\n  answered ${JSON.stringify(answered)}`);
}
console.log(`markup ${right}/${lines.length}`);
process.exitCode = right === lines.length ? 0 : 1;
