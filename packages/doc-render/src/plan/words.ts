import { CATALAN } from "./languages/ca.js";
import { CZECH } from "./languages/cs.js";
import { DANISH } from "./languages/da.js";
import { GERMAN } from "./languages/de.js";
import { ENGLISH, type Words } from "./languages/en.js";
import { SPANISH } from "./languages/es.js";
import { FINNISH } from "./languages/fi.js";
import { FRENCH } from "./languages/fr.js";
import { HUNGARIAN } from "./languages/hu.js";
import { ITALIAN } from "./languages/it.js";
import { JAPANESE } from "./languages/ja.js";
import { KOREAN } from "./languages/ko.js";
import { NORWEGIAN } from "./languages/nb.js";
import { DUTCH } from "./languages/nl.js";
import { POLISH } from "./languages/pl.js";
import { PORTUGUESE } from "./languages/pt.js";
import { ROMANIAN } from "./languages/ro.js";
import { RUSSIAN } from "./languages/ru.js";
import { SWEDISH } from "./languages/sv.js";
import { TURKISH } from "./languages/tr.js";
import { UKRAINIAN } from "./languages/uk.js";
import { SIMPLIFIED_CHINESE } from "./languages/zh.js";
import { TRADITIONAL_CHINESE } from "./languages/zh-tw.js";

export type { Words };

const TRANSLATIONS: ReadonlyMap<string, Words> = new Map([
  ["ca", CATALAN],
  ["cs", CZECH],
  ["da", DANISH],
  ["de", GERMAN],
  ["es", SPANISH],
  ["fi", FINNISH],
  ["fr", FRENCH],
  ["hu", HUNGARIAN],
  ["it", ITALIAN],
  ["ja", JAPANESE],
  ["ko", KOREAN],
  ["nb", NORWEGIAN],
  ["nl", DUTCH],
  ["no", NORWEGIAN],
  ["pl", POLISH],
  ["pt", PORTUGUESE],
  ["ro", ROMANIAN],
  ["ru", RUSSIAN],
  ["sv", SWEDISH],
  ["tr", TURKISH],
  ["uk", UKRAINIAN],
  ["zh", SIMPLIFIED_CHINESE],
  ["zh-hant", TRADITIONAL_CHINESE],
  ["zh-hk", TRADITIONAL_CHINESE],
  ["zh-tw", TRADITIONAL_CHINESE],
]);

/** The words for a language such as `de`, `pt_BR` or `zh-TW`; English for one that has no table. */
export function wordsFor(language = "en"): Words {
  const [main = "", region] = language.toLowerCase().split(/[^a-z]/);
  return TRANSLATIONS.get(`${main}-${region}`) ?? TRANSLATIONS.get(main) ?? ENGLISH;
}
