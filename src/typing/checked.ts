// The type of a call's data parameter: the data's own where it serves the template, and otherwise one that says why not.
import type { Formattable } from "../formats/format-value";
import type { Binding, Counted, Dictionary, IsOpaque, Unmet } from "./check-data";
import type { Faults, Manner } from "./check-values";
import type { FormatTakes } from "./format-takes";
import type { ChecksValues } from "./register";
import type { Beneath, DecodeKey, FirstKeys, Item, Use } from "./uses";

/** What keeps the data from serving these uses. */
export type Lacks<Data, Uses> = ChecksValues extends true ? Faults<Data, Uses> : Unmet<Data, Uses>;

declare const thesePaths: unique symbol;

/** No data has this type, so the compiler's message shows the paths. */
export interface TemplateNeeds<Paths> {
  readonly [thesePaths]: Paths;
  /** No key is to blame for being there, and an editor goes on to offer the keys beneath each. */
  readonly [key: string]: Dictionary | NonNullable<unknown> | null | undefined;
}

type Kinds<Uses> = Uses extends Use<""> ? Uses["kind"] : never;

// The intersection makes errors print the members instead of this name.
type Fields<Uses, Absent> = {
  readonly [Key in FirstKeys<Uses> as DecodeKey<Key>]: Inner<Beneath<Uses, Key>, Absent>;
} & {};

/** Under `checkValues`, a shape can at least rule out null, and a number or a Date in the other's place. */
type Leaf<Uses> =
  Uses extends Use<"", string, "value">
    ? [FormatTakes<Uses["format"]>] extends ["number"]
      ? string | number | bigint | Formattable | { toFixed: unknown } | Iterable<unknown>
      : [FormatTakes<Uses["format"]>] extends ["date" | "duration"]
        ? string | object
        : NonNullable<unknown>
    : unknown;

type Inner<Uses, Absent> =
  "list" extends Kinds<Uses>
    ? Iterable<Inner<Beneath<Uses, Item>, Absent>> | null | undefined
    : [Kinds<Uses> & Counted] extends [never]
      ? [FirstKeys<Uses>] extends [never]
        ? [Absent] extends [never]
          ? Leaf<Uses>
          : unknown
        : Fields<Uses, Absent> | Indexed<Uses, Absent> | Dictionary | Absent
      : number | bigint | Absent;

type Indexed<Uses, Absent> = [FirstKeys<Uses>] extends [`${number}`]
  ? readonly Inner<Beneath<Uses, FirstKeys<Uses>>, Absent>[]
  : never;

/**
 * The compiler cannot judge a value of generic type by conditions. It then asks that the value
 * fit both branches of `Checked`, which it does by having the shape `Fields`.
 */
type Shaped<Data, Uses, Sure = Certain<Binding<Uses>>> = [Sure] extends [never]
  ? Data
  : [FirstKeys<Sure>] extends [never]
    ? never
    : Fields<
        Sure,
        [ChecksValues, Extract<Uses, Manner>] extends [true, "strict" | "shared" | "compiled"]
          ? never
          : null | undefined
      >;

/** A shape cannot ask for a property that is declared but optional, as those of branches and tests often are. */
type Certain<Uses> = Exclude<Extract<Uses, { where: "top" }>, { kind: "sum" }>;

type Keyed<Uses> = [FirstKeys<Uses>] extends [never]
  ? never
  : { readonly [Key in FirstKeys<Uses> as DecodeKey<Key>]: Keyed<Beneath<Uses, Key>> };

/** An editor asks for the type with the data left out, and offers these keys. */
type Offered<Data, Uses> = undefined extends Data ? Keyed<Uses> : never;

/** Data whose keys are not known passes whatever the template, even one of generic type. */
type Open<Data> = string extends keyof Data
  ? Data
  : IsOpaque<NonNullable<Data>> extends true
    ? [Data] extends [object]
      ? Data
      : never
    : never;

/** `Otherwise` while the unmet uses cannot be told yet, and nothing once there are some, so that an error shows only their paths. */
export type WhileGeneric<Found, Otherwise> = { open: Otherwise }[[Found] extends [never]
  ? "open"
  : never];

/** The type of the data parameter. */
export type Checked<Data, Uses> = [Lacks<Data, Uses>] extends [never]
  ? Data | NoInfer<Offered<Data, Uses>>
  : NoInfer<
      | TemplateNeeds<Lacks<Data, Uses>>
      | WhileGeneric<Lacks<Data, Uses>, Shaped<Data, Uses> | Open<Data>>
    >;
