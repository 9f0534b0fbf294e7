// The files that the build puts beside the code.
import { join } from "node:path";

/** The build spells this for each module system. */
declare const DIST_FOLDER: string;

export function inDist(name: string): string {
  return join(DIST_FOLDER, name);
}
