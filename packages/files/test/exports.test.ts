import * as files from "@keybook/files";
import * as node from "@keybook/files/node";
import { expect, test } from "vitest";

test("the exports are exactly these", () => {
  expect(Object.keys(files).sort()).toEqual([
    "FileError",
    "createFiles",
    "fileNameTable",
    "memoryFileSystem",
    "symbolicModesToNumber",
  ]);
  expect(Object.keys(node).sort()).toEqual(["gzipHandler", "nodeFileSystem"]);
});
