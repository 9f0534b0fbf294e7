import { isStackOverflow, LimitError } from "./errors";
import type { Place } from "./position";

/** Bounds on what an untrusted template can cost. Each can be raised, up to `Infinity`. */
export interface Limits {
  /** Characters in a template. Default 10 million. */
  readonly template: number;
  /** Blocks inside blocks, and arrays inside arrays. Default 32. */
  readonly nesting: number;
  /** An alignment, a column width or a precision. Default 10,000. */
  readonly width: number;
  /** Characters that one call produces. Default 100 million. */
  readonly output: number;
  /** Placeholders, list items or matching steps in one call. Default 10 million. */
  readonly steps: number;
}

export const defaultLimits: Limits = {
  template: 1e7,
  nesting: 32,
  width: 1e4,
  output: 1e8,
  steps: 1e7,
};

/** For templates that strangers write: ample for an e-mail of 100 KB, and quick to reach. */
export const untrustedLimits: Limits = /* @__PURE__ */ Object.freeze({
  template: 15e4,
  nesting: 16,
  width: 1e3,
  output: 1e6,
  steps: 1e5,
});

export const LIMIT_NAMES = /* @__PURE__ */ Object.keys(defaultLimits) as (keyof Limits)[];

export function exceed(limits: Limits, name: keyof Limits, place?: Place): never {
  throw new LimitError(
    "limit-exceeded",
    `Over the ${name} limit of ${limits[name]}; raise limits.${name} to allow it`,
    place,
  );
}

export function checkLimit(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount > limits[name]) exceed(limits, name);
}

/** Counts steps, and throws once they pass a limit. */
export type Budget = (steps: number, place?: Place) => void;

// What `untrustedLimits` allows.
const LEAST_BUDGET = 1e5;

/** For work on a template that reads no data. A low `steps` is meant for the call itself, so this has a floor. */
export function createBudget(limits: Limits): Budget {
  let left = Math.max(limits.steps, LEAST_BUDGET);
  return (steps, place) => {
    if ((left -= steps) < 0) exceed(limits, "steps", place);
  };
}

/** Includes have a floor of their own, since a limit on blocks says little about them. */
export function deepestInclude({ nesting }: Limits): number {
  return Math.max(nesting, defaultLimits.nesting);
}

/** Refuses one more include inside `depth` others. */
export function checkIncludeDepth(limits: Limits, depth: number): void {
  const nesting = deepestInclude(limits);
  if (depth >= nesting) exceed({ ...limits, nesting }, "nesting");
}

/** Runs a walk of a template's tree, which a raised `nesting` can take past the end of the stack. */
export function withinNesting<Result>(walk: () => Result): Result {
  try {
    return walk();
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep() : error;
  }
}

export function tooDeep(): LimitError {
  return new LimitError("limit-exceeded", "Too deep for the stack; lower limits.nesting");
}
