// The type of the value at a path, with the null or undefined that a step on the way may give, less what the facts rule out.
import type { Callable, Lone, Member } from "./check-data";
import type { Dotted, IsPresent, RulesOut, TagsAt } from "./facts";
import type { Holding } from "./text";
import type { DecodeKey, Use } from "./uses";

type Clashes<Each, At extends string, Facts, Tag = TagsAt<Facts, At>> = Tag extends string
  ? RulesOut<
      Facts,
      `${At}${Tag}.`,
      Each extends null | undefined ? Each : Member<Each, DecodeKey<Tag>>
    >
  : never;

/** The members of a union that the facts leave. */
type Narrowed<Holder, At extends string, Facts> = Holder extends unknown
  ? [Holder, IsPresent<Facts, At>] extends [null | undefined, true]
    ? never
    : true extends RulesOut<Facts, At, Holder> | Clashes<Holder, At, Facts>
      ? never
      : Holder
  : never;

type Walk<Holder, Left, At extends string, Facts, Absent = never> = unknown extends Holder
  ? [Absent] extends [never]
    ? unknown
    : Absent
  : ([Facts] extends [never] ? Holder : Narrowed<Holder, At, Facts>) extends infer Own
    ? Left extends `${infer Key}.${infer Rest}`
      ? Walk<
          Member<NonNullable<Own>, DecodeKey<Key>>,
          Rest,
          `${At}${Key}.`,
          Facts,
          Absent | Extract<Own, null | undefined>
        >
      : Own | Absent
    : never;

/** What a path from the root walks. A handler may give anything, and a lone value stands at position 0. */
type RootOf<Data, Keys> = Data extends Callable
  ? unknown
  : [Data, Keys] extends [Lone | undefined, "0" | `0.${string}`]
    ? { 0: Data }
    : Data;

export type ValueAt<Data, Wanted extends Use, Facts = Wanted["facts"]> = [Wanted["keys"]] extends [
  never,
]
  ? unknown
  : Wanted["path"] extends keyof Data & Holding<"." | "[">
    ? Walk<Data[Wanted["path"]], "", Dotted<Wanted["keys"]>, Facts>
    : Walk<RootOf<Data, Wanted["keys"]>, Dotted<Wanted["keys"]>, "", Facts>;

/** The same for a path that has only required properties, which most do. Undefined for any other. */
export type PlainlyAt<Data, Keys> = Keys extends keyof Data
  ? Data[Keys]
  : Keys extends `${infer Key extends keyof Data & string}.${infer Rest}`
    ? PlainlyAt<Data[Key], Rest>
    : undefined;
