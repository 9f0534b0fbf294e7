import type { Simple, Value } from "../values";
import type { Writer } from "../writer";

/** One of Liquid's filters, on a value and arguments that are each one value. */
export type Filter = (writer: Writer, value: Simple, args: readonly Simple[]) => Value;
