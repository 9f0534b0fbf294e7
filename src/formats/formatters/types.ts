// The type of each formatter's function, from its signature.
import type { DateTime } from "../../values/date-time";
import type { Numeric } from "../../values/decimal";
import { Duration } from "../../values/duration";
import type { BuiltIn, FormatRun, Operand, StepRun } from "../context";
import type { FormatterName, Signatures } from "./table";

interface ValuesByKind {
  text: string;
  number: Numeric;
  date: DateTime;
  duration: Duration;
}

type ArgumentOf<Kind> = Kind extends "date" | "operand" ? string | Operand : string;

/** An argument is text, unless its kind matters. */
type ArgumentsOf<Kinds extends readonly unknown[]> = [ArgumentOf<Kinds[number]>] extends [string]
  ? readonly string[]
  : readonly [...{ [At in keyof Kinds]?: ArgumentOf<Kinds[At]> }, ...string[]];

/** The type of a row's function. */
export type BuiltInFor<Name extends FormatterName> = BuiltIn<
  Signatures[Name] extends { readsItself: true }
    ? unknown
    : ValuesByKind[Signatures[Name]["takes"] & keyof ValuesByKind],
  ArgumentsOf<Signatures[Name]["args"]>,
  Signatures[Name] extends { feature: "logic" } ? FormatRun : StepRun
>;

/** A function for each row of this feature. */
export type FormattersOf<Feature> = {
  readonly [
    Name in FormatterName as Signatures[Name]["feature"] extends Feature ? Name : never
  ]: BuiltInFor<Name>;
};
