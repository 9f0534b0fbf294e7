// The old engines, each an optional peer that is loaded when its language is first converted.
import { createRequire } from "node:module";
import { join } from "node:path";
import { FormatWithError } from "../base/errors";
import { remember } from "../base/cache";

/** The build spells this for each module system. */
declare const DIST_FOLDER: string;

const loaded = new Map<string, unknown>();

/** The application's own copy goes first, since that is what has rendered its templates. */
function find(name: string): unknown {
  for (const folder of [() => process.cwd(), () => DIST_FOLDER]) {
    const load = createRequire(join(folder(), "any.js"));
    try {
      load.resolve(name);
    } catch {
      continue;
    }
    return load(name);
  }
  return undefined;
}

/** The first of these packages that is installed. */
export function loadEngine<Engine>(purpose: string, ...names: string[]): Engine {
  for (const name of names) {
    const engine = remember(loaded, name, () => find(name));
    if (engine) return engine as Engine;
  }
  throw new FormatWithError(
    "missing-feature",
    `To ${purpose}, install its engine: npm install --save-dev ${names[0]}`,
  );
}
