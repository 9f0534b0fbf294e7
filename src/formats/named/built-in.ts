import type { FormatContext, Job } from "../context";

/** A `Formatter` that can also charge the call for its work. */
export type BuiltIn = (value: unknown, context: FormatContext, job: Job) => unknown;

/** A built-in, the arguments it takes at least and at most, and how to call it. */
export type BuiltInEntry = readonly [run: BuiltIn, min: number, max: number];
