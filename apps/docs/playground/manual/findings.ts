import type { CheckResult, Fix } from "@keybook/doc-render/check";
import type { Diagnostic } from "@keybook/texinfo";
import { byId, element } from "../dom.js";

export interface FindingActions {
  visit(diagnostic: Diagnostic): void;
  fix(fix: Fix): void;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Lists what the check found, each with a button that goes to its line and, if it has one, for its fix. */
export function showFindings({ claims, diagnostics, fixes }: CheckResult, actions: FindingActions): void {
  const summary = byId("summary", HTMLElement);
  const verdict = diagnostics.length > 0 ? counted(diagnostics.length, "problem") : "No problems";
  const text = `${verdict}, ${counted(claims.checked, "key")} checked`;
  // A screen reader reads it out each time that it is set.
  if (summary.textContent !== text) summary.textContent = text;
  summary.classList.toggle("failing", diagnostics.length > 0);

  const rows = diagnostics.map((diagnostic) => {
    const { line, message } = diagnostic;
    const fix = fixes.find((each) => each.diagnostic === diagnostic);
    const place = element(
      "button",
      { className: "place", onclick: () => actions.visit(diagnostic) },
      `Line ${line}`,
    );
    const row = element("li", {}, place, element("span", {}, message));
    if (fix) {
      const properties = { className: "fix", ariaLabel: `Fix line ${line}`, onclick: () => actions.fix(fix) };
      row.append(element("button", properties, "Fix"));
    }
    return row;
  });
  byId("findings", HTMLElement).replaceChildren(...rows);
}
