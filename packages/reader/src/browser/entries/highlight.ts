import library from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import lisp from "highlight.js/lib/languages/lisp";
import python from "highlight.js/lib/languages/python";
import shell from "highlight.js/lib/languages/shell";
import typescript from "highlight.js/lib/languages/typescript";
import { createHighlighter } from "../highlighter.js";
import { provide } from "../scripts.js";

const highlighter = createHighlighter(library);
highlighter.register({ bash, c, javascript, json, lisp, python, shell, typescript });
library.registerAliases(["elisp", "emacs-lisp", "el", "common-lisp"], { languageName: "lisp" });
provide("highlight", highlighter);
