// Generated templates, rendered by their own engine and as converted.
import fc from "fast-check";
import { formatWith } from "../../src";
import { convert } from "../../src/convert";
import { judge } from "../../tools/compare/engines.cjs";
import { data, FIELDS, PARTIALS, TEMPLATES } from "../support/old-templates";

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);

describe.each(Object.entries(TEMPLATES))("%s", (from, templates) => {
  /** Gives the share of the cases that were held to the old text. */
  function shareHeld(optionsFor, isClaimed) {
    let held = 0;
    const holds = (text, values) => {
      const given = { from, text, data: values, partials: PARTIALS[from], ...optionsFor(values) };
      const { old, ours, problems, template } = judge({ convert, formatWith }, given);
      if (old.error !== undefined) return expect(problems).not.toEqual([]);
      if (!isClaimed(problems)) return undefined;
      held++;
      return expect({ template, ...ours }).toEqual({ template, ...old });
    };
    fc.assert(
      fc.property(templates, data, (text, values) => void holds(text, values)),
      { numRuns: RUNS },
    );
    return held / RUNS;
  }

  test("with fields, a template that has no problem gives the old text for any data", () => {
    expect(
      shareHeld(
        () => ({ fields: FIELDS }),
        (problems) => !problems.length,
      ),
    ).toBeGreaterThan(0.4);
  });

  test("with no fields, a template that has no problem gives the old text for any data", () => {
    expect(
      shareHeld(
        () => ({}),
        (problems) => !problems.length,
      ),
    ).toBeGreaterThan(0.15);
  });

  test("a template that has no error gives the old text for its sample", () => {
    const hasNoError = (problems) => problems.every(({ severity }) => severity === "warning");
    expect(shareHeld((values) => ({ samples: [values] }), hasNoError)).toBeGreaterThan(0.6);
  });
});
