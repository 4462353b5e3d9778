import { createSpeller } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { FolderOptions, ImageFile, OutputFile, RenderOptions } from "../plan/options.js";
import { Plan } from "../plan/plan.js";

export interface MarkdownOutputOptions extends RenderOptions, FolderOptions {}

/** A manual as a folder of Markdown. */
export interface MarkdownOutput {
  /** Each file is made when it is asked for. */
  files(): Iterable<OutputFile>;
  images: ImageFile[];
  diagnostics: Diagnostic[];
}

/** Plans a folder of GitHub-flavoured Markdown with a file for each node. */
export async function renderMarkdown(
  manual: Manual,
  options: MarkdownOutputOptions = {},
): Promise<MarkdownOutput> {
  // Its libraries would slow the start of every other build.
  const { markdownFiles } = await import("./files.js");
  const plan = new Plan(manual, options, "node");
  plan.checkExternalReferences();
  plan.checkFileNames(".md");
  const reading = { plan, speller: createSpeller(options.notation) };
  return { files: () => markdownFiles(reading), images: plan.images.files, diagnostics: plan.diagnostics };
}
