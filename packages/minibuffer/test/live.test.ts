import { completingRead, historyList } from "@keybook/minibuffer";
import { expect, test, vi } from "vitest";
import { setUp } from "./support.js";

const fruit = ["Apple", "Banana", "Blood orange", "Cherry"];

test("the list follows the text, with ranges, annotations and groups", async () => {
  const { minibuffer, type } = setUp({ live: true });
  const properties = {
    annotation: (name: string) => `${name.length}`,
    group: (name: string) => ({ title: name.charAt(0) }),
  };
  const answer = completingRead(minibuffer, "", fruit, { properties });
  expect(
    minibuffer.getSnapshot()?.completions?.groups.map(({ rows }) => rows.map(({ index }) => index)),
  ).toEqual([[0], [1, 2], [3]]);
  await type("d SPC o");
  expect(minibuffer.getSnapshot()).toMatchObject({
    live: true,
    selected: 0,
    completions: { total: 1, rows: [{ label: "Blood orange", ranges: [[4, 7]], suffix: "12" }] },
  });
  await type("<return>");
  expect(await answer).toBe("Blood orange");
});

test.each([
  ["<up> RET", "Cherry"],
  ["C-n <down> C-p RET", "Banana"],
  ["<next> RET", "Cherry"],
  ["<down> ch RET", "Cherry"],
  ["ch TAB ! RET", "Cherry!"],
  ["ch M-RET", "ch"],
])("%s gives %s", async (keys, expected) => {
  const { minibuffer, type } = setUp({ live: true });
  const answer = completingRead(minibuffer, "", fruit);
  await type(keys);
  expect(await answer).toBe(expected);
});

test("the default and recent answers come first, and the mouse selects and chooses", async () => {
  const { minibuffer, rows } = setUp({ live: true });
  const answer = completingRead(minibuffer, "", fruit, {
    defaults: "Banana",
    history: historyList({ items: ["gone", "Cherry"] }),
  });
  expect(rows()).toEqual(["Banana", "Cherry", "Apple", "Blood orange"]);
  minibuffer.select(3);
  minibuffer.choose(99);
  expect(minibuffer.getSnapshot()?.selected).toBe(3);
  minibuffer.choose(2);
  expect(await answer).toBe("Apple");
});

test("a large list is given a page at a time", { timeout: 60_000 }, async () => {
  const { minibuffer, type, rows } = setUp({ live: true, limit: 10 });
  const answer = completingRead(
    minibuffer,
    "",
    Array.from({ length: 100_000 }, (_, index) => `item ${index}`),
  );
  expect([rows()?.length, minibuffer.getSnapshot()?.completions?.total]).toEqual([10, 100_000]);
  await type("<up> <next> <next>");
  expect(rows()?.[minibuffer.getSnapshot()?.selected ?? -1]).toBe("item 20");
  await type("99999 RET");
  expect(await answer).toBe("item 99999");
});

function slowSource() {
  const requests = new Map<
    string,
    { signal: AbortSignal; reply(items: string[]): void; fail(error: Error): void }
  >();
  const source = (text: string, { signal }: { signal: AbortSignal }): Promise<string[]> =>
    new Promise((reply, fail) => requests.set(text, { signal, reply, fail }));
  return { requests, source };
}

test("a stale reply never replaces a newer one", async () => {
  const { minibuffer, type, rows } = setUp({ live: true });
  const { requests, source } = slowSource();
  void completingRead(minibuffer, "", source, { filter: false });
  await type("ab");
  expect([minibuffer.getSnapshot()?.loading, requests.get("a")?.signal.aborted]).toEqual([true, true]);
  requests.get("ab")?.reply(["new"]);
  requests.get("a")?.reply(["stale"]);
  requests.get("")?.fail(new Error("stale"));
  await type("");
  expect([rows(), minibuffer.getSnapshot()]).toMatchObject([["new"], { loading: false, message: undefined }]);
});

test("RET waits for the reply to the present text", async () => {
  const { minibuffer, type } = setUp({ live: true });
  const { requests, source } = slowSource();
  const answer = completingRead(minibuffer, "", source, { debounce: 5 });
  void type("ab RET");
  await vi.waitUntil(() => requests.has("ab"), { timeout: 30_000 });
  requests.get("ab")?.reply(["x", "cab"]);
  expect([await answer, [...requests.keys()]]).toEqual(["cab", ["", "ab"]]);
});

test("a failing source is reported in the prompt, and closing aborts the request", async () => {
  const { minibuffer, type, message } = setUp({ live: true });
  const { requests, source } = slowSource();
  const outcome = completingRead(minibuffer, "", source).catch((error) => error.name);
  requests.get("")?.fail(new Error("Offline"));
  await type("");
  expect(message()).toBe("Offline");
  const typed = type("a RET");
  minibuffer.cancel();
  await typed;
  expect([await outcome, requests.get("a")?.signal.aborted]).toEqual(["Quit", true]);
});

test("a promise of candidates is awaited once, and a failing table is shown, not thrown", async () => {
  const { minibuffer, type, message } = setUp();
  const answer = completingRead(minibuffer, "", Promise.resolve(fruit));
  await type("C TAB RET");
  expect(await answer).toBe("Cherry");
  void completingRead(minibuffer, "", fruit, {
    live: true,
    predicate: () => {
      throw new Error("Broken");
    },
  });
  expect(message()).toBe("Broken");
});
