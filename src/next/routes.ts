// The files of the App Router that render something, and which of them can know the reader's locale.
import { readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** Next.js's own guide calls it `lang`. */
export const LOCALE_NAMES = ["locale", "lang"];

/** `params` says that Next.js hands it the route's parameters. A `frame` also stands around the routes beneath its folder. */
const KINDS = {
  page: { params: true },
  default: { params: true },
  layout: { params: true, frame: true },
  template: { frame: true },
  loading: { frame: true },
  error: { frame: true, clientOnly: true },
  "not-found": {},
  forbidden: {},
  unauthorized: {},
  "global-not-found": { alone: true },
  "global-error": { alone: true, clientOnly: true },
} as const satisfies Record<string, Traits>;

interface Traits {
  readonly params?: true;
  readonly frame?: true;
  /** Whether no server component can stand in its place. */
  readonly clientOnly?: true;
  /** Whether it replaces the root layout. */
  readonly alone?: true;
}

export interface Segment extends Traits {
  readonly file: string;
  readonly kind: string;
  /** Whether it is in `[locale]`, or beneath it. */
  readonly isInLocale: boolean;
}

/** All that the structure depends on. It is plain data, for the loader. */
export interface RoutesOptions {
  readonly app: string;
  readonly extensions: readonly string[];
  /** Whether the locale is known with no segment: by the option `reader`, or since there is only one. */
  readonly isLocaleKnown: boolean;
}

/** Matches the path of such a file, with its kind as the first group. */
export function segmentShape(extensions: readonly string[]): RegExp {
  const endings = extensions.map((each) => each.replaceAll(".", "\\."));
  return new RegExp(`(?:^|[\\\\/])(${Object.keys(KINDS).join("|")})\\.(?:${endings.join("|")})$`);
}

function isWithin(folder: string, { file }: Segment): boolean {
  return file.startsWith(folder + sep);
}

export class Routes {
  readonly segments: readonly Segment[];
  readonly #isLocaleKnown: boolean;

  constructor({ app, extensions, isLocaleKnown }: RoutesOptions) {
    const shape = segmentShape(extensions);
    const paths = readdirSync(app, { recursive: true, encoding: "utf8" }).sort();
    this.#isLocaleKnown = isLocaleKnown;
    this.segments = paths.flatMap((path) => {
      const [kind, folders] = [shape.exec(path)?.[1], dirname(path).split(sep)];
      if (!kind || folders.some((name) => name.startsWith("_"))) return [];
      const isInLocale = LOCALE_NAMES.some((name) => folders.includes(`[${name}]`));
      return { ...KINDS[kind as keyof typeof KINDS], file: join(app, path), kind, isInLocale };
    });
  }

  /** The layouts that are mounted whenever this is, the nearest first. */
  layoutsAround(segment: Segment): Segment[] {
    const isAround = (each: Segment): boolean =>
      each.kind === "layout" && each !== segment && isWithin(dirname(each.file), segment);
    const layouts = segment.alone ? [] : this.segments.filter(isAround);
    return layouts.sort((one, other) => dirname(other.file).length - dirname(one.file).length);
  }

  /** Why a segment cannot fetch messages for the browser; undefined where it can. A route outside `[locale]` is in the default locale. */
  findObstacle(segment: Segment): string | undefined {
    if (segment.clientOnly) {
      return "no layout around it knows the locale; put it in app/[locale], beside a layout, or take its messages from load or all.mjs";
    }
    if (this.#isLocaleKnown) return undefined;
    const localized = this.segments.filter(({ isInLocale }) => isInLocale);
    if (!localized.length) {
      return "the application has no segment [locale]; add one, or set the option reader";
    }
    if (segment.isInLocale) {
      const root = this.layoutsAround(segment).at(-1);
      return segment.params || root?.isInLocale
        ? undefined
        : "it has no params; add a layout to [locale]";
    }
    return segment.frame && localized.some((each) => isWithin(dirname(segment.file), each))
      ? "it stands above [locale], and so cannot know the language; move that component into [locale]"
      : undefined;
  }

  /** Whether it is the first on its routes that can give the browser messages. */
  isOutermost(segment: Segment): boolean {
    return (
      !this.findObstacle(segment) &&
      this.layoutsAround(segment).every((layout) => this.findObstacle(layout))
    );
  }
}
