// A route's messages on the server: who is reading, `getMessages`, and the parcel for the browser.
import { oncePer } from "../../base/cache";
import { FormatWithError, invalidOption } from "../../base/errors";
import { toHeader, type LocaleRequest } from "../../locale/request";
import { hostZoneName } from "../../locale/zone";
import { isObject } from "../../resolve/kinds";
import type { CompiledMessage } from "./call";
import { wrapEach, type Bound, type Messages } from "./load";
import type { Parcel, Sent } from "./next-client";
import { serve, type Locales } from "./reader";

type Reader = Pick<Bound, "timeZone" | "currency"> & { readonly locale?: LocaleRequest };

export interface Site {
  readonly locales: Locales;
  readonly load: (request: LocaleRequest, options: Bound) => Promise<Messages>;
  readonly usual: Pick<Bound, "timeZone" | "currency">;
  /** The names that the segment of the locale may have. */
  readonly names: readonly string[];
  /** The module `next/root-params`. */
  readonly rootParams: Readonly<Record<string, (() => Promise<string | undefined>) | undefined>>;
  /** The application's own way to tell who is reading. */
  readonly findReader?: () => unknown;
  readonly wrap?: (message: CompiledMessage) => CompiledMessage;
}

function lackLocale(reason: string, cause?: unknown): never {
  const message = `The server cannot tell the locale of these messages: ${reason}`;
  throw new FormatWithError("invalid-option", message, undefined, { cause });
}

/** Undefined where no root layout stands in a segment for the locale. */
function askRoot({ names, rootParams }: Site): Promise<string | undefined> | undefined {
  const ask = names.map((name) => rootParams[name]).find(Boolean);
  try {
    return ask?.();
  } catch (cause) {
    return lackLocale(
      "Next.js gives it only while it renders a route. In a server action, a route handler or unstable_cache, pass it: getMessages(locale)",
      cause,
    );
  }
}

async function askApplication(findReader: () => unknown): Promise<Reader> {
  const found = await findReader();
  if (!isObject(found) || Array.isArray(found)) return { locale: found as LocaleRequest };
  return "locale" in found
    ? (found as Reader)
    : invalidOption("reader", "a function that gives a locale, or { locale, timeZone, currency }");
}

/** `otherwise` gives the locale where this route's root layout does not know it. It is told whether any root layout does. */
async function readerOf(site: Site, otherwise: (hasRoot: boolean) => unknown): Promise<Reader> {
  if (site.findReader) return askApplication(site.findReader);
  const root = askRoot(site);
  return { locale: ((await root) ?? (await otherwise(!!root))) as LocaleRequest };
}

/** With no zone given, the browser is told the server's, so that both write the same time. */
function settingsOf({ usual }: Site, own: Omit<Bound, "locale">): Bound {
  return {
    timeZone: own.timeZone || (usual.timeZone ?? hostZoneName()),
    currency: own.currency || usual.currency,
  };
}

export function createGetter(
  site: Site,
): (locale?: LocaleRequest, options?: Bound) => Promise<Messages> {
  const wrapped = oncePer((messages: Messages) => wrapEach(messages, site.wrap));
  const refuse = (hasRoot: boolean): undefined =>
    hasRoot || site.locales[0].length === 1
      ? undefined
      : lackLocale(
          "the root layout is not in app/[locale]. Move it there, or set the option reader of withFormatWith, or call getMessages(locale)",
        );
  return async (locale, options = {}) => {
    const reader = locale === undefined ? await readerOf(site, refuse) : { locale };
    const given = { ...reader, ...options };
    const messages = await site.load(toHeader(reader.locale), {
      ...options,
      ...settingsOf(site, given),
    });
    return site.wrap ? wrapped(messages) : messages;
  };
}

/** A locale's messages that any client component uses. */
export interface Stock {
  readonly version: string;
  readonly all: readonly Sent[];
}

/** `positions` are those of a segment's messages in each stock; without them, all are sent. */
export async function packParcel(
  site: Site,
  stocks: readonly (() => Promise<{ default: Stock }>)[],
  positions: readonly number[] | undefined,
  params: Promise<Readonly<Record<string, unknown>>> | undefined,
): Promise<Parcel> {
  const fromRoute = async (): Promise<unknown> => {
    const known = await params;
    return site.names.map((name) => known?.[name]).find(Boolean);
  };
  const found = await readerOf(site, fromRoute);
  const [index, own] = serve(site.locales, toHeader(found.locale));
  const { version, all } = (await stocks[index]!()).default;
  const reader = { locale: own, ...settingsOf(site, found) };
  const id = [index, version, own, reader.timeZone, reader.currency].join();
  return { sent: positions?.map((at) => all[at]!) ?? all, reader, id };
}
