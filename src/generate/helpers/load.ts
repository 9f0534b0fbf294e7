// `load` of a compiled catalogue.
import { BoundedCache, oncePer } from "../../base/cache";
import { unknownOption } from "../../base/expect";
import { toHeader, type LocaleRequest } from "../../locale/request";
import { isObject } from "../../resolve/kinds";
import { withCallOptions, type CallOptions, type CompiledCall, type CompiledMessage } from "./call";
import { serve, type Locales } from "./reader";

export type Messages = Record<string, CompiledMessage>;

/**
 * A promise calls the `then` of what it resolves to. This stands in for a message of that name: called
 * so, it steps aside for as long as the promise looks. `set` assigns the `then` that others see.
 */
export function thenable(message: CompiledMessage, set: (then: unknown) => void): CompiledMessage {
  return function then(this: unknown, data, options) {
    if (typeof data !== "function" || typeof options !== "function") return message(data, options);
    set(undefined);
    (data as (value: unknown) => void)(this);
    return set(then);
  };
}

export type Bound = Pick<CallOptions, "locale" | "timeZone" | "currency" | "now">;

/** Gives a message that writes for this reader. With no options it is nearly as quick as the message itself. */
export function binderFor(bound: Bound): (message: CompiledMessage) => CompiledMessage {
  const ready: CallOptions = {
    readerCall: oncePer((usual: CompiledCall) => withCallOptions(usual, bound)),
  };
  const under = (options: CallOptions): CallOptions =>
    Object.assign({}, options, {
      locale: options.locale ?? bound.locale,
      timeZone: options.timeZone ?? bound.timeZone,
      currency: options.currency ?? bound.currency,
      now: options.now ?? bound.now,
    });
  return (message) => (data, options) => message(data, options ? under(options) : ready);
}

/** `renamed` has the keys that are no legal names of exports, by the names that they got. */
export function wrapEach(
  messages: Messages,
  wrap: ((message: CompiledMessage) => CompiledMessage) | undefined,
  renamed?: ReadonlyMap<string, string>,
): Messages {
  const bound = Object.create(null) as Messages;
  for (const name of Object.keys(messages)) {
    const message = messages[name]!;
    bound[renamed?.get(name) ?? name] = wrap ? wrap(message) : message;
  }
  if (bound.then) {
    bound.then = thenable(bound.then, (then) => (bound.then = then as CompiledMessage));
  }
  return bound;
}

/** `importers` has one for each of the locales. `tags.map(load)` passes a number for the options. */
export function createLoader(
  locales: Locales,
  importers: readonly (() => Promise<Messages>)[],
  renamed: readonly (readonly [string, string])[],
): (request?: LocaleRequest, options?: Bound | number) => Promise<Messages> {
  const loaded = new BoundedCache<string, Messages>(100);
  return async (request, options) => {
    const { locale: own, timeZone, currency, now, ...others } = isObject(options) ? options : {};
    for (const name of Object.keys(others)) unknownOption(name);
    const [index, served] = serve(locales, toHeader(request ?? own));
    // A whole reader repeats the request. Any other locale is for numbers and dates, as in a call.
    const locale = own === undefined || own === (request ?? own) ? served : own;
    const messages = await importers[index]!();
    const isBound = [locale, timeZone, currency, now].some((each) => each !== undefined);
    if (!isBound && !renamed.length) return messages;
    const make = (): Messages =>
      wrapEach(
        messages,
        isBound ? binderFor({ locale, timeZone, currency, now }) : undefined,
        new Map(renamed),
      );
    const key = JSON.stringify([index, locale, timeZone, currency]);
    return now === undefined ? (loaded.get(key) ?? loaded.keep(key, make())) : make();
  };
}
