#!/usr/bin/env node
// Reads one JSON question a line from standard input and writes one `{id, answer}` a line.
import { createInterface } from "node:readline";
import { answer } from "./dist/answer.js";

for await (const line of createInterface({ input: process.stdin })) {
  if (!line.trim()) continue;
  const question = JSON.parse(line);
  console.log(JSON.stringify({ id: question.id, answer: await answer(question) }));
}
