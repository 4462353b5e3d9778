import { expectJson, jsonProperties, jsonValue, parseJson } from "@keybook/keymap/json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, fuzz, slow } from "./helpers.js";

test.each(["\n", "\r\n", "\r"])("comments, trailing commas, a mark and the line end %j", (end) => {
  const root = parseJson(["\ufeff// one", "{ /* two", '*/ "a": [1, "//",],', "} // three"].join(end), {
    file: "f",
  });
  expect(jsonValue(root)).toEqual({ a: [1, "//"] });
  expect(root).toMatchObject({ members: [{ file: "f", line: 3, column: 4, value: { line: 3, column: 9 } }] });
});

test.each([
  ["", "1:1: Expected a value, found the end of the file"],
  ['{"a": 1\n "b": 2}', '2:2: Expected "," or "}", found "\\""'],
  ["{a: 1}", '1:2: Expected a name in double quotes, found "a"'],
  ['{"a" 1}', '1:6: Expected ":", found "1"'],
  ["[1,,]", '1:4: Expected a value, found ","'],
  ["[01]", '1:2: Expected a value, found "01"'],
  [' {"a": [1]', '1:2: This bracket is never closed with "}"'],
  ['["a\n"]', "1:2: This string is never closed"],
  ['"C-\\x"', "1:4: Unknown escape; write a backslash as \\\\"],
  ["1 /*", "1:3: This comment is never closed"],
  ["1 2", '1:3: Expected the end of the file, found "2"'],
])("%j is an error", (text, message) => {
  expect(failure(() => parseJson(text)).message).toBe(message);
});

test("deep nesting is an error, and long strings are not", slow, () => {
  expect(failure(() => parseJson("[".repeat(100_000))).message).toBe("1:201: Nested more than 200 deep");
  expect(jsonValue(parseJson(`"${"a\\n".repeat(100_000)}"`))).toHaveLength(200_000);
});

test("__proto__ is a name like any other", () => {
  expect(Object.keys(jsonValue(parseJson('{"__proto__": {"a": 1}}')) as object)).toEqual(["__proto__"]);
});

test("shapes are checked with places and suggestions", () => {
  const check = (text: string): string =>
    failure(() => jsonProperties(parseJson(text), ["output", "to"])).message;
  expect(check('{"ouptut": 1}')).toBe('1:2: Unknown property "ouptut"; did you mean "output"?');
  expect(check('{"zzz": 1}')).toBe('1:2: Unknown property "zzz"; expected one of output, to');
  expect(check('{"to": 1, "to": 2}')).toBe('1:11: "to" is given twice');
  expect(failure(() => expectJson(parseJson("1"), "string", "null")).reason).toBe(
    "Expected a string or null, found a number",
  );
});

test("all JSON reads as JSON.parse reads it", slow, () => {
  const agrees = (text: string): void => {
    expect(jsonValue(parseJson(text))).toEqual(JSON.parse(text));
  };
  fc.assert(fc.property(fc.json({ stringUnit: "binary" }), agrees), fuzz);
});

test("damaged JSON is an error with a place, or reads as JSON.parse reads it", slow, () => {
  const piece = fc.constantFrom("", ...'{}[]",:\\/*-+.eE0u \n\t\0', "//", "/*", "\\u", "\ud800", "null");
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
  const attempt = (read: () => unknown): unknown => {
    try {
      return read();
    } catch (error) {
      return error;
    }
  };
  const property = fc.property(fc.json(), damage, (whole, changes) => {
    const text = changes.reduce((each, [at, length, put]) => {
      const start = at % (each.length + 1);
      return each.slice(0, start) + put + each.slice(start + length);
    }, whole);
    const [ours, theirs] = [attempt(() => jsonValue(parseJson(text))), attempt(() => JSON.parse(text))];
    if (!(theirs instanceof Error)) expect(ours).toEqual(theirs);
    else if (ours instanceof Error) {
      expect(failure(() => parseJson(text)).line).toBeLessThanOrEqual(text.split("\n").length);
    } else expect(text, "only comments and final commas go beyond JSON").toMatch(/\/[/*]|,\s*[\]}]/);
  });
  fc.assert(property, fuzz);
});

test("a control character in a string is an error that says how to write it", () => {
  expect(failure(() => parseJson('["a\0"]')).message).toBe("1:4: Write this control character as \\u0000");
});
