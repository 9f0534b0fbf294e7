// What `formatWith` and core have by default. A bundler for browsers takes `usual-in-browser.ts` in place of this file.
import type { Guesses } from "../render/types";
import { GUESSES } from "./all";

export const usualGuesses: Guesses | undefined = GUESSES;
