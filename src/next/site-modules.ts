// `next.mjs`, and the two modules behind it. They are the same in development and in a build.
import { join } from "node:path";
import type { CatalogueState } from "../catalogue/state";
import { importPath } from "../cli/find-formatters";
import { localesCode } from "../generate/entry-modules";
import { literal, ModuleWriter } from "../generate/module-writer";
import type { SiteOptions } from "./options";
import { LOCALE_NAMES } from "./routes";

/** The folder of the output that holds all but `next.mjs` and its declarations. */
export const INNER = "next";

const DECLARATIONS = `import type { load, Messages } from "./index.mjs";
export { locales, type Messages } from "./index.mjs";
/** On the server: the messages of the route's locale, or of the tag, list of tags or Accept-Language header that you give. */
export declare const getMessages: typeof load;
/** In a component that is not async, on the server or in the browser: the messages of the route's locale. */
export declare function useMessages(): Messages;
`;

/**
 * The outermost provider's `store` has each reader's messages, and those inside add to it. So a
 * dialog that a page shows in its layout finds the page's messages. A parcel may be a promise.
 */
const CLIENT = `import { createContext, createElement, use, useContext, useMemo, useState } from "react";

const context = createContext();

function refuse(message) {
  throw Object.assign(new Error(message), { code: "invalid-option" });
}

function unpacked(held, parcel) {
  if (!held.messages) {
    const messages = (held.store[parcel.id] ??= Object.create(null));
    held.fill(messages, parcel);
    held.store.last = held.messages = messages;
  }
  return held.messages;
}

function messagesIn(held) {
  const { outer, parcel, store } = held;
  const around = outer ? messagesIn(outer) : store.last;
  return parcel ? unpacked(held, parcel.then ? use(parcel) : parcel) : around;
}

export function useMessages() {
  const held = useContext(context);
  return (held && messagesIn(held)) ?? refuse("useMessages needs withFormatWith, and a page or a layout of app/[locale] around it");
}

export function getMessages() {
  refuse("getMessages is for the server; call useMessages");
}

export function useProvider({ parcel, children }, fill) {
  const outer = useContext(context);
  const [own] = useState({});
  const value = useMemo(() => {
    const held = { outer, parcel, fill, store: outer?.store ?? own };
    if (parcel?.then) Promise.resolve(parcel).then((each) => unpacked(held, each)).catch(() => {});
    else if (parcel) unpacked(held, parcel);
    return held;
  }, [outer, parcel, fill, own]);
  return createElement(context.Provider, { value }, children);
}
`;

/** `site` has the real paths of its modules. A reader may wait for the request, so its parcel is not awaited here, outside the application's Suspense. */
function serverModule(
  state: CatalogueState,
  site: SiteOptions,
  folder: string,
  writer: ModuleWriter,
): string {
  const { tags, reader, timeZone, currency } = site;
  const members = [
    `locales: ${localesCode(state, writer)}`,
    "load",
    `usual: ${literal({ timeZone, currency })}`,
    `names: ${literal(LOCALE_NAMES)}`,
    "rootParams",
    ...(reader ? ["findReader: cache(() => findReader())"] : []),
    ...(tags ? [`wrap: (message) => ${writer.call("withDefaultTags", "tags")}(message)`] : []),
  ];
  const getter = writer.call("createGetter", "site");
  const parcel = writer.call(
    "packParcel",
    "site",
    "stocks",
    "positions",
    "hasLocale ? props.params : undefined",
  );
  return `import * as rootParams from "next/root-params";
import { cache, createElement, use } from "react";
import { ${[...writer.helpers].sort().join(", ")} } from "../helpers.mjs";
import { load } from "../index.mjs";
${reader ? `import findReader from ${importPath(folder, reader)};\n` : ""}${tags ? `import tags from ${importPath(folder, tags)};\n` : ""}
const site = { ${members.join(", ")} };

export const getMessages = ${getter};

export function useMessages() {
  return use(getMessages());
}

export function wrapperOf(Provider, stocks, positions) {
  return (Component, { ignoresSearch, hasLocale }) =>
    async function WithMessages(props) {
      const { searchParams, ...others } = props;
      const parcel = positions?.length === 0 ? undefined : ${reader ? "" : "await "}${parcel};
      return createElement(Provider, { parcel }, createElement(Component, ignoresSearch ? others : props));
    };
}
`;
}

export interface SiteModules {
  /** In the output folder. */
  readonly outer: Map<string, string>;
  /** In its folder `INNER`. */
  readonly inner: Map<string, string>;
  /** It has the helpers that they import from `helpers.mjs`. */
  readonly writer: ModuleWriter;
}

export function siteModules(state: CatalogueState, site: SiteOptions, out: string): SiteModules {
  const writer = new ModuleWriter();
  const locales = literal([...state.translations.keys()]);
  const outer = new Map([
    [
      "next.mjs",
      `export { getMessages, useMessages } from "./${INNER}/index.mjs";\nexport const locales = ${locales};\n`,
    ],
    ["next.d.mts", DECLARATIONS],
  ]);
  // Neither side may import the other's module, and only a package's conditions can choose between them.
  const manifest = {
    sideEffects: false,
    imports: {
      "#side": { "react-server": "./server.mjs", default: "./client.mjs" },
      "#unit/*": { "react-server": "./*.server.mjs", default: "./as-it-is.mjs" },
    },
  };
  const inner = new Map([
    ["package.json", JSON.stringify(manifest)],
    ["index.mjs", 'export { getMessages, useMessages } from "#side";\n'],
    ["client.mjs", CLIENT],
    ["as-it-is.mjs", "export default (Component) => Component;\n"],
    ["server.mjs", serverModule(state, site, join(out, INNER), writer)],
  ]);
  return { outer, inner, writer };
}
