import * as check from "@keybook/check";
import { expect, test } from "vitest";

test("exports", () => {
  expect(Object.keys(check).sort()).toEqual(["applyFixes", "checkDocuments", "checkKeys"]);
});
