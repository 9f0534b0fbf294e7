// What kind of value a format takes, from the formatters' signatures and a pattern's letters.
import type { NamesWith, Signatures, Takes } from "../formats/formatters/table";
import type { Before, Digit, Fuel40, Holding, Quote, TrimEnd, TrimStart } from "./text";

/** `text` is any value that has a text. `bare` is the same where no step reads it, and `any` needs nothing. */
export type Taken = Takes | "text" | "word" | "bare" | "any";

/** Stands among a template's uses for each of the user's formatters, which hides ours of that name. */
export type UsersFormatter<Name extends string> = `formatter ${Name}`;

export type FirstStep<Format extends string> = TrimEnd<TrimStart<Before<Format, "|">>>;

export type NameOf<Step extends string> = TrimEnd<Before<Step, "(">>;

type DateLetter = "d" | "f" | "g" | "h" | "m" | "s" | "t" | "y" | "z";

/** A name in small letters that no date pattern spells is a formatter, or a value's own format. */
type IsWord<Name extends string, Fuel = Fuel40> = [Name, Fuel] extends [
  `${infer First}${infer Rest}`,
  `.${infer Left}`,
]
  ? First extends DateLetter
    ? IsWord<Rest, Left>
    : First extends Uppercase<First>
      ? false
      : true
  : false;

type ForNumbers = "b" | "c" | "d" | "e" | "f" | "g" | "n" | "p" | "r" | "x";
type ForDates = "d" | "f" | "g" | "m" | "o" | "r" | "t" | "u" | "y";

/** A standard format may be for several kinds. */
type LetterTakes<Letter extends string> =
  | (Lowercase<Letter> extends ForNumbers ? "number" : never)
  | (Lowercase<Letter> extends ForDates ? "date" : Letter extends "s" ? "date" : never)
  | (Letter extends "c" | "g" | "G" ? "duration" : never);

type CustomTakes<Pattern extends string> =
  Pattern extends Holding<"0" | "#" | ";">
    ? Pattern extends Holding<"yy" | "MM" | "dd" | "HH" | "hh" | "h:" | "H:">
      ? "text"
      : "number"
    : Pattern extends Holding<"yy" | "MM" | "dd" | "HH" | "hh" | "mm" | "ss">
      ? "date" | "duration"
      : Pattern extends Holding<Quote | "\\">
        ? "text"
        : Pattern extends Holding<"d" | "M" | "y" | "H" | "h" | "m">
          ? "date" | "duration"
          : "text";

type PatternTakes<Pattern extends string> = Pattern extends `${infer Letter}${infer Rest}`
  ? Rest extends ""
    ? [LetterTakes<Letter>] extends [never]
      ? "text"
      : LetterTakes<Letter>
    : [Lowercase<Letter>, Rest] extends [ForNumbers, `${Digit}${"" | Digit}`]
      ? "number"
      : IsWord<Pattern> extends true
        ? "any"
        : CustomTakes<Pattern>
  : "bare";

/** These hand on what they get, so the next step decides. */
type Passing = NamesWith<{ standsIn: string }> | NamesWith<{ keepsLists: true }>;

/** `plus` and `minus` are for dates where they have a unit. */
type WithUnit =
  `${"plus" | "minus"}(${string}${"minute" | "hour" | "day" | "week" | "month" | "year"}${"" | "s"})`;

type RowTakes<Step extends string, Row extends Signatures[keyof Signatures]> = Step extends WithUnit
  ? "date"
  : Row["takes"] extends "list"
    ? Step extends `${string}(${string}`
      ? "any"
      : "number"
    : Row["takes"] extends "any"
      ? "text"
      : Row["takes"];

/** The first step that reads the value; empty where all only hand it on. */
export type ReadingStep<
  Format extends string,
  Users = never,
  Fuel = Fuel40,
  Name extends string = NameOf<FirstStep<Format>>,
> =
  Name extends Exclude<Passing, Users extends UsersFormatter<infer Own> ? Own : never>
    ? [Format, Fuel] extends [`${string}|${infer Rest}`, `.${infer Left}`]
      ? ReadingStep<Rest, Users, Left>
      : ""
    : FirstStep<Format>;

/** The kinds of which a value, or each item of a list, must be one. */
export type FormatTakes<
  Format extends string,
  Users = never,
  Step extends string = ReadingStep<Format, Users>,
> =
  UsersFormatter<NameOf<Step>> extends Users
    ? Step extends ""
      ? "bare"
      : "any"
    : NameOf<Step> extends infer Name extends keyof Signatures
      ? RowTakes<Step, Signatures[Name]>
      : PatternTakes<Step>;
