import { createFiles, memoryFileSystem, symbolicModesToNumber } from "@keybook/files";
import type { Suite } from "../answer.js";

interface NameQuestion {
  name: string;
  directory?: string;
}

const environment = { HOME: "/home/user", PROJ: "/srv/proj", SUB: "lib" };
const files = createFiles(memoryFileSystem({}, { environment }));

export const errors: Suite["errors"] = [SyntaxError];

export const operations: Suite["operations"] = {
  expand: ({ name, directory }: NameQuestion) => files.expand(name, directory),
  substitute: ({ name }: NameQuestion) => files.substitute(name),
  relative: ({ name, directory }: NameQuestion) => files.relative(name, directory),
  modes: ({ text, from }: { text: string; from: number }) => symbolicModesToNumber(text, { from }),
  split({ name }: NameQuestion) {
    const { directory = null, extension = null, ...parts } = files.split(name);
    return { ...parts, directory, extension };
  },
};
