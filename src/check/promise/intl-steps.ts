// The formats of ICU and i18next, held to each value that may reach them.
import { quote } from "../../base/errors";
import type { IntlStep, PlaceholderNode } from "../../parse/nodes";
import { isUsersStep } from "../../syntaxes/intl-steps";
import { diagnose, type Diagnostics } from "../diagnostic";
import { describe } from "../kinds/kinds";
import { intlNameOf } from "../kinds/steps";
import { misfitOfAny } from "./fits";
import type { Knowledge } from "./knowledge";
import { diagnoseMisfit } from "./steps";

function showsTime({ options }: IntlStep): boolean {
  return ["timeStyle", "hour", "minute"].some((name) => name in options);
}

export function* risksInIntlSteps(node: PlaceholderNode, known: Knowledge): Diagnostics {
  const [first, second] = node.steps!;
  if (!first || isUsersStep(first, known.settings)) return;
  const [held, step, subject] = [known.heldBy(node), intlNameOf(first), quote(node.path)];
  const needed = step === "list" ? "a list" : "a number or a date";
  const params = { step, subject, needed, found: describe(held), remedy: "leave the format out" };
  const isKnown = held.isList || held.of !== "any";
  yield isKnown && held.isList !== (step === "list") && diagnose("never-fits", params);
  yield diagnoseMisfit(misfitOfAny(held, held.isList ? undefined : needed), step, subject);
  const lacksTime = held.form === "day" && showsTime(first);
  yield (
    lacksTime &&
    diagnose("never-fits", { ...params, needed: "a time", found: "a day with no time" })
  );
  if (second && !isUsersStep(second, known.settings)) {
    yield diagnose("reads-text-again", {
      step: intlNameOf(second),
      maker: step,
      remedy: "keep one of them",
    });
  }
}
