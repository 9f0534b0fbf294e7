// Stored Liquid, Handlebars and Mustache templates, as ours.
export { convert } from "./convert/convert";
export type { Converted, ConvertOptions, ConvertProblem } from "./convert/types";
