// What the configuration tells the loader, which runs in another process.
import { join } from "node:path";
import type { RoutesOptions } from "./routes";
import { INNER } from "./site-modules";

export type Mode = "dev" | "build";

/** The file that holds a `Manifest`. */
export const MANIFEST = "segments.json";

/** The name of the one unit that development has. */
export const ALL_MESSAGES = "all";

/** A build may run beside the development server, so each has a folder. */
export function unitsFolder(out: string, mode: Mode): string {
  return join(out, INNER, mode);
}

export interface Wrapping {
  /** Of the unit's module. */
  readonly name: string;
  readonly ignoresSearch: boolean;
}

export interface Manifest extends Pick<RoutesOptions, "isLocaleKnown"> {
  /** In development it stands in the wrapper, since under webpack only a changed segment makes the page refresh. */
  readonly version?: string | undefined;
  /** In a build, the files to wrap, by their paths from the folder `app`. */
  readonly segments: Readonly<Record<string, Wrapping>>;
}

export interface LoaderOptions extends Pick<RoutesOptions, "app" | "extensions"> {
  readonly out: string;
  /** Null where the messages have not been written for this run. */
  readonly mode: Mode | null;
}
