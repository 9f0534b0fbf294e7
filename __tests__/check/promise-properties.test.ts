// The promise, held on templates that are drawn from the table of signatures.
import fc from "fast-check";
import { checkTemplate, compile, FormatWithError } from "../../src";
import { fittingData, oneValue, OPTIONS, withBlocks, withName } from "../support/described";

const { seed, numRuns } = fc.readConfigureGlobal();
const data = fc.sample(fittingData, { seed, numRuns: 300 });

/** Under `strict`, a format that would be left undone throws too. */
function failuresOf(template, options, samples = data) {
  const renders = [true, false].map((strict) => compile(template, { ...options, strict }));
  const errorFor = (each) => {
    try {
      for (const render of renders) render.formatWith(each);
      return undefined;
    } catch (error) {
      if (!(error instanceof FormatWithError)) throw error;
      const isExcepted = error.code === "limit-exceeded" || /outside the years/.test(error.message);
      return isExcepted ? undefined : error.message;
    }
  };
  const found = samples.find(errorFor);
  return found ? [errorFor(found)] : [];
}

const optionsFor = ([, first, second]) => ({ ...OPTIONS, templates: { first, second } });

test("a template that passes the check never throws for data that fits", () => {
  const drawn = [
    ...fc.sample(oneValue, numRuns * 2).map((template) => [template, OPTIONS]),
    ...[withBlocks, withName]
      .flatMap((texts) => fc.sample(texts, numRuns * 5))
      .map((each) => [each[0], optionsFor(each)]),
  ];
  const passed = drawn.filter(([template, options]) => !checkTemplate(template, options).length);
  expect(passed.length).toBeGreaterThan(drawn.length / 20);
  const broken = passed.flatMap(([template, options]) =>
    failuresOf(template, options, data.slice(0, 80)).map((error) => [
      template,
      options.templates,
      error,
    ]),
  );
  expect(broken).toEqual([]);
});

test("each may-fail has a value that really fails", () => {
  const warned = fc.sample(oneValue, numRuns * 6).filter((template) => {
    const codes = checkTemplate(template, OPTIONS).map(({ code }) => code);
    // A text is always like itself, which the check does not work out.
    return codes.join() === "may-fail" && !template.includes("like({{");
  });
  expect(warned.length).toBeGreaterThan(numRuns);
  expect(warned.filter((template) => !failuresOf(template, OPTIONS).length)).toEqual([]);
});
