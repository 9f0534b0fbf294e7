// The build that is timed: today's, or the one in the folder that BENCH_BUILD names.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../compat/releases.mjs";

export const inBuild = (name) => join(process.env.BENCH_BUILD ?? ROOT, "dist", name);

export const importBuild = (name) => import(pathToFileURL(inBuild(name)));
