import { createFiles, fileNameTable, memoryFileSystem } from "@keybook/files";
import { expect, test } from "vitest";
import { posixFiles, tab } from "./support.js";

const environment = {
  USERPROFILE: "C:\\Users\\Ada",
  Path: "C:\\Tools;D:\\bin",
  PATHEXT: ".EXE;.CMD",
  APPDATA: "C:\\Data",
};
const entries = {
  "C:\\Users\\Ada\\Notes.txt": "",
  "D:/bin/npm": "",
  "D:/bin/npm.cmd": "",
  "C:/link": { link: "D:\\bin" },
};
const files = createFiles(
  memoryFileSystem(entries, { platform: "windows", environment, directory: "C:\\Users" }),
);

test.each([
  ["Ada\\..\\Bob", "C:/Users/Bob"],
  ["\\Tools", "C:/Tools"],
  ["D:\\a\\..\\..", "D:/"],
  ["c:Ada", "C:/Users/Ada"],
  ["D:bin", "D:/bin"],
  ["~\\x", "C:/Users/Ada/x"],
  ["\\\\server\\share\\a\\..\\..\\b", "//server/share/b"],
])("%s expands", (name, expanded) => {
  expect(files.expand(name)).toBe(expanded);
});

test("a drive restarts a name, and a server does not", () => {
  const typed = ["C:\\Users\\D:\\bin", "\\\\server\\share", "a/$userprofile"];
  expect(typed.map(files.substitute)).toEqual(["D:/bin", "//server/share", "C:/Users/Ada"]);
});

test("names split at backslashes and drives", () => {
  expect(["C:\\a\\b.txt", "C:b.txt"].map((name) => files.split(name).directory)).toEqual(["C:\\a\\", "C:"]);
});

test("relative names ignore case and cannot cross drives", () => {
  expect([files.relative("c:\\users\\Ada"), files.relative("D:\\bin")]).toEqual(["Ada", "D:/bin"]);
});

test("completion ignores case and keeps the backslashes typed", () => {
  expect(tab("C:\\Users\\Ada\\no", fileNameTable(files))).toBe("C:\\Users\\Ada\\Notes.txt");
  expect(tab("C:\\u\\a\\n", fileNameTable(files))).toBe("C:\\Users/Ada/Notes.txt");
});

test("programs, links and configuration follow the platform's rules", () => {
  expect(files.executableFind("npm")).toBe("D:/bin/npm.cmd");
  expect(files.truename("\\link\\npm")).toBe("D:/bin/npm");
  expect(files.locateUserFile("keys.json", { application: "app" })).toBe("C:/Data/app/keys.json");
});

test("elsewhere, backslashes and colons are ordinary characters", () => {
  expect(posixFiles().expand("C:\\a")).toBe("/work/C:\\a");
});
