// What a text knows of the data, of the tag that includes it, and of the partials that it includes.
import type { Known } from "./known";
import type { Simple } from "./values";

/** The value that a name of a partial stood for; undefined where that is the data's own. */
export type Passed = (name: string) => Simple | undefined;

/** The names by which a partial is passed what the old engines gave it with no name. */
export const UNNAMED = {
  context: "this_item",
  position: "loop_position",
  list: "loop_list",
} as const;

export interface Included {
  /** Its key in `templates`. */
  readonly key: string;
  /** The names that it reads. */
  readonly roots: ReadonlySet<string>;
  /** The names that it reads from the data, whatever it is passed. */
  readonly dataRoots: ReadonlySet<string>;
  /** The names that it assigns, which Liquid's `include` lets out. */
  readonly assigned: ReadonlySet<string>;
  readonly hasLines: boolean;
}

export type Tag = Pick<Surroundings, "passed" | "isRepeated">;

export interface Surroundings {
  readonly known: Known;
  readonly formatters: readonly string[];
  /** Only a partial has this. */
  readonly passed?: Passed;
  /** Whether it is a partial whose variables outlive one turn of a loop. */
  readonly isRepeated?: boolean | undefined;
  /** Converts a partial for the values that one tag passes. It gives undefined where that partial was not given. */
  readonly partialOf: (name: string, tag: Tag) => Included | undefined;
}
