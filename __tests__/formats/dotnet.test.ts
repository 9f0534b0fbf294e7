import * as library from "../../src";
import { answer } from "../../tools/conformance/answer.cjs";
import { dotnetSample } from "../support/helpers";

test("we answer as real .NET did", () => {
  const sample = dotnetSample();
  expect(sample.length).toBeGreaterThan(1000);
  expect(sample.map(([question]) => [question, answer(library, question)])).toEqual(sample);
});
