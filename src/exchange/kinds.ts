// The kinds of file that go to a translator and come back, a row each.
import { poExchange } from "./po";
import type { Exchange } from "./types";
import { xliffExchange } from "./xliff";

export const EXCHANGES: Readonly<Record<"xliff" | "po", Exchange>> = {
  xliff: xliffExchange,
  po: poExchange,
};
