// `load` of a compiled catalogue.
import { BoundedCache, oncePer } from "../../cache";
import { toLanguageTag } from "../../locale/matching";
import { localeForNumbers, matchRequest, toHeader, type LocaleRequest } from "../../locale/request";
import { withCallOptions, type CallOptions, type CompiledCall, type CompiledMessage } from "./call";

type Messages = Record<string, CompiledMessage>;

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

/** Gives a message that writes for this locale. With no options it is nearly as quick as the message itself. */
function readerIn(locale: string): (message: CompiledMessage) => CompiledMessage {
  const ready: CallOptions = {
    readerCall: oncePer((usual: CompiledCall) => withCallOptions(usual, { locale })),
  };
  return (message) => (data, options) =>
    message(
      data,
      options ? Object.assign({}, options, { locale: options.locale ?? locale }) : ready,
    );
}

/** `renamed` has the keys that are no legal names of exports, by the names that they got. */
function bind(
  messages: Messages,
  locale: string | undefined,
  renamed: ReadonlyMap<string, string>,
): Messages {
  const bound = Object.create(null) as Messages;
  const forReader = locale === undefined ? undefined : readerIn(locale);
  for (const name of Object.keys(messages)) {
    const message = messages[name]!;
    bound[renamed.get(name) ?? name] = forReader ? forReader(message) : message;
  }
  if (bound.then) {
    bound.then = thenable(bound.then, (then) => (bound.then = then as CompiledMessage));
  }
  return bound;
}

export function createLoader(
  importers: readonly (readonly [tag: string, load: () => Promise<Messages>])[],
  defaultTag: string,
  renamed: readonly (readonly [string, string])[],
): (request?: LocaleRequest) => Promise<Messages> {
  const loaded = new BoundedCache<string, Messages>(100);
  return async (request) => {
    const defaultLocale = toLanguageTag(defaultTag)!;
    const available = importers.map(([tag, load]) => ({ locale: toLanguageTag(tag)!, load }));
    const { reader, served } = matchRequest(toHeader(request), available, defaultLocale);
    const { locale, load } = served[0]!;
    const messages = await load();
    // As at run time, numbers and dates follow the reader's own region.
    const own = reader.tag === locale.tag ? undefined : localeForNumbers(reader, defaultLocale).tag;
    const key = `${locale.tag} ${own}`;
    return own || renamed.length
      ? (loaded.get(key) ?? loaded.keep(key, bind(messages, own, new Map(renamed))))
      : messages;
  };
}
