import * as markup from "@keybook/markup";
import { expect, test } from "vitest";

test("exports", () => {
  expect(Object.keys(markup).sort()).toEqual(["applyKeymap"]);
});
