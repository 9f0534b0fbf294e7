// What the package's errors have and a compiled message's do not: a place, facts, and a twin in another copy.
import { OURS, withFacts } from "./facts";
import { describePlace, type Place } from "./position";

/** What `instanceof` asks of a class of error. */
interface ErrorClass {
  readonly prototype: object;
  readonly "~name"?: string;
  readonly [OURS]?: true;
}

/** Whether a class, or one above it, goes by this name. */
function descendsFrom(Kind: ErrorClass, name: string): boolean {
  const own = Kind["~name"];
  return !!own && (own === name || descendsFrom(Object.getPrototypeOf(Kind) as ErrorClass, name));
}

export class ErrorBase extends Error {
  constructor(message: string, options?: { cause?: unknown }, place?: Place) {
    const [position, excerpt = ""] = place ? describePlace(place) : [];
    super(message + excerpt, options);
    withFacts(Object.assign(this, position), { reason: message });
  }

  static get [OURS](): true {
    return true;
  }

  /** A program that both imports and requires the package has each class twice. An error is an instance of both. */
  static override [Symbol.hasInstance](this: ErrorClass, value: unknown): boolean {
    if (!(value instanceof Error)) return false;
    if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
    // A user's subclass has no name of its own here, and no twin.
    const name = Object.hasOwn(this, "~name") && this["~name"];
    const Kind: ErrorClass = value.constructor;
    return !!name && !!Kind[OURS] && descendsFrom(Kind, name);
  }
}

export function aboutOption(error: Error, name: string, expected: string): Error {
  return withFacts(error, { about: { id: "option", name, expected } });
}
