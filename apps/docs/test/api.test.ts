import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { apiReference } from "../dist/api/reference.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const pages = apiReference(root);

test.each([...pages])("%s records the package's exports and types", (path, page) => {
  const advice = "The API changed. If that is meant and breaks no caller, record it with `npm run api`";
  expect(page, advice).toBe(readFileSync(join(root, path), "utf8"));
});

test("no recorded package is gone", () => {
  const recorded = readdirSync(join(root, "docs/api")).filter((name) => name !== "index.md");
  expect(recorded.map((name) => `docs/api/${name}`).sort()).toEqual([...pages.keys()].sort());
});
