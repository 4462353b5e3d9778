import type { Root } from "mdast";
import type { Plugin, Processor } from "unified";
import type {} from "vfile";
import type { Manual, TexinfoOptions } from "./manual.js";
import { parseTexinfo } from "./parse.js";

declare module "vfile" {
  interface DataMap {
    /** The manual that `texinfoParse` found in the file. */
    texinfo: Manual;
  }
}

/** Makes a unified processor read Texinfo. Diagnostics become messages of the file, fatal for errors. */
export const texinfoParse: Plugin<[(TexinfoOptions | undefined)?], string, Root> = function (
  this: Processor,
  options?: TexinfoOptions,
): undefined {
  this.parser = (source, file) => {
    const manual = parseTexinfo(source, { file: file.path, ...options });
    file.data.texinfo = manual;
    for (const { file: path, line, column, severity, rule, message } of manual.diagnostics) {
      const added = file.message(message, { place: { line, column }, ruleId: rule, source: "texinfo" });
      Object.assign(added, { file: path, fatal: severity === "error" });
    }
    return manual.tree;
  };
};
