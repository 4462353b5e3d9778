import { didYouMean } from "../args/suggest.js";
import { UsageError } from "../errors.js";
import type { Request } from "./request.js";
import { oneOf, wholeNumber } from "./values.js";

type Setter = (request: Request, value: string, name: string) => unknown;

/** As in Perl, which is what texi2any reads these with. */
const isOn = (value: string): boolean => value !== "" && value !== "0" && value !== "undef";

const ENCODINGS = ["utf-8", "iso-8859-1", "us-ascii"] as const;

/** The customization variables that have an effect. */
const VARIABLES: ReadonlyMap<string, Setter> = new Map(
  Object.entries<Setter>({
    ASCII_DASHES_AND_QUOTES({ info }, value) {
      if (info.ascii !== "symbols") info.ascii = isOn(value) ? "dashes" : "none";
    },
    ASCII_PUNCTUATION({ info }, value) {
      if (isOn(value)) info.ascii = "symbols";
    },
    CASE_INSENSITIVE_FILENAMES: ({ shared }, value) => shared.push(["fold-case", isOn(value)]),
    CHECK_NORMAL_MENU_STRUCTURE: ({ parsing }, value) => Object.assign(parsing, { checkMenus: isOn(value) }),
    EXTRA_HEAD: ({ html }, head) => Object.assign(html, { head }),
    FILLCOLUMN: ({ info }, value, name) => Object.assign(info, { width: wholeNumber(name, value) }),
    HEADERS: (request, value) => Object.assign(request, { headers: isOn(value) }),
    NODE_FILES: ({ html }, value) => Object.assign(html, { redirects: isOn(value) }),
    NUMBER_SECTIONS: (request, value) => Object.assign(request, { numberSections: isOn(value) }),
    OUTPUT_ENCODING_NAME({ info }, value, name) {
      info.encoding = oneOf(
        name,
        value
          .toLowerCase()
          .replace(/^utf8$/, "utf-8")
          .replace(/^ascii$/, "us-ascii"),
        ENCODINGS,
      );
    },
    SPLIT_SIZE: ({ info }, value, name) => Object.assign(info, { splitSize: wholeNumber(name, value) }),
    TOP_NODE_UP_URL: ({ html }, topUpUrl) => Object.assign(html, { topUpUrl }),
    documentlanguage: (request, language) => Object.assign(request, { language }),
  }),
);

/** Applies `-c NAME=VALUE` or `-c 'NAME VALUE'`. texi2any has hundreds of variables, so others are only warned of. */
export function setVariable(request: Request, assignment: string, written: string): void {
  const [, name, value = ""] = /^\s*(\w+)\s*=?\s*(.*)$/s.exec(assignment) ?? [];
  if (!name) throw new UsageError(`${written} takes NAME=VALUE, not "${assignment}"`);
  const set = VARIABLES.get(name);
  if (set) set(request, value, name);
  else
    request.warnings.push(
      `The customization variable ${name} has no effect${didYouMean(name, VARIABLES.keys())}`,
    );
}
