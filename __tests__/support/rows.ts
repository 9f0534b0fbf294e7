import { FORMATTERS, rowWithUnit } from "../../src/formats/formatters/table";

/** Each signature with its name. `plus` and `minus` have two. */
export const EVERY_ROW = Object.entries(FORMATTERS).flatMap(([name, row]) =>
  [row, rowWithUnit(name)].filter(Boolean).map((each) => [name, each]),
);
