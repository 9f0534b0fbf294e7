// What the blocks around a placeholder have shown about the data. Each fact is a string, and `string` itself grants all.
import type { Fuel40 } from "./text";

/** A path's keys with a dot after each, so that a prefix is a path too. */
export type Dotted<Keys extends string> = Keys extends "" ? "" : `${Keys}.`;

/** That a path is neither null nor missing, and so is no path on the way to it. */
export type Present<Keys extends string> = `+${Dotted<Keys>}`;

/** The same, with a fact for each of those paths, so that what two sides of an `or` share is their intersection. */
export type AllPresent<Keys extends string> = Keys extends unknown ? Along<Dotted<Keys>> : never;

type Along<Left, Done extends string = "+", Found = never, Fuel = Fuel40> = [Left, Fuel] extends [
  `${infer Key}.${infer Rest}`,
  `.${infer More}`,
]
  ? Along<Rest, `${Done}${Key}.`, Found | Done, More>
  : Found | Done;

/** That a path's text is one of the labels which these facts give it. */
export type Equals<Keys extends string, Label extends string> = `=${Dotted<Keys>}\n${Label}`;

export type Differs<Keys extends string, Label extends string> = `!${Dotted<Keys>}\n${Label}`;

/** Stands among the facts of a `let`, whose value needs no text. */
export type IsNamed = "named";

type TextOf<Value> = Value extends string | number | bigint | boolean | null | undefined
  ? `${Value}`
  : string;

type LabelsOf<Facts, Start extends string> = Facts extends `${Start}\n${infer Label}`
  ? Label
  : never;

/** Whether the facts about the path `At` rule out every value of this type. */
export type RulesOut<Facts, At extends string, Value> = [TextOf<Value>] extends [
  LabelsOf<Facts, `!${At}`>,
]
  ? true
  : [LabelsOf<Facts, `=${At}`>] extends [never]
    ? false
    : [TextOf<Value> & LabelsOf<Facts, `=${At}`>] extends [never]
      ? true
      : false;

/** The keys just beneath `At` that have been compared, as the tag of a union is. */
export type TagsAt<
  Facts,
  At extends string,
> = Facts extends `${"=" | "!"}${At}${infer Tag}.\n${string}`
  ? Exclude<Tag, `${string}.${string}`>
  : never;

export type IsPresent<Facts, At extends string> = [Extract<Facts, `+${At}${string}`>] extends [
  never,
]
  ? false
  : true;
