import { mouseGestures, type RawPress } from "@keybook/commands";
import type { KeyEvent } from "@keybook/core";
import { expect, test } from "vitest";
import { key, setUp } from "./support.js";

const button = key("<mouse-1>");
const at = (timestamp: number, x = 0): RawPress => ({ timestamp, position: { x, y: 0 } });

test("quick presses in one place are double and then triple", () => {
  const { press, release } = mouseGestures({ fuzz: 2, time: 100 });
  const click = (details: RawPress): unknown => press(button, details) && release(button, details)?.key;
  expect([at(0), at(100, 2), at(150), at(200), at(301), at(310, 3)].map(click).join(" ")).toBe(
    "<mouse-1> <double-mouse-1> <triple-mouse-1> <triple-mouse-1> <mouse-1> <mouse-1>",
  );
  expect(release(button, at(400))).toBeUndefined();
});

test("a drag has both ends, and falls back to a click", () => {
  const { press, release, wheel } = mouseGestures();
  expect(press(key("C-<mouse-1>"), at(0)).key).toBe("C-<down-mouse-1>");
  expect(release(key("C-<mouse-1>"), at(9, 40))).toMatchObject({
    candidates: ["C-<drag-mouse-1>", "C-<mouse-1>"],
    start: { x: 0 },
    position: { x: 40 },
  });
  wheel(key("<wheel-up>"), at(10));
  expect(wheel(key("<wheel-up>"), at(20)).candidates).toEqual(["<double-wheel-up>", "<wheel-up>"]);
});

test("the loop runs the simpler event, and an unbound press breaks no sequence", async () => {
  const { loop, log } = setUp({ "<mouse-1>": "a", "<double-mouse-1>": "b", "C-x <mouse-1>": "open" });
  const { press, release } = mouseGestures();
  const click = (time: number): void => {
    expect(loop.feed(press(button, at(time)))).toBe(false);
    loop.feed(release(button, at(time)) as KeyEvent);
  };
  for (const time of [0, 1, 2]) click(time);
  await loop.type("C-u C-x");
  click(5000);
  expect(log).toEqual(["a", "b", "b", "open 4"]);
});
