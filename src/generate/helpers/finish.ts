// A value's text on its way out: aligned, escaped and isolated, each with its own code.
import { escapeValue, isolated, type EscapeName } from "../../render/escapes";
import { hostOf } from "../../render/host";
import { align } from "../../render/write-value";
import { isTrusted } from "../../values/trusted";
import { addPiece, type CompiledCall } from "./call";

/** `value` is from the data, and `shown` is what its steps have left of it. */
export type Finish = (call: CompiledCall, text: string, value: unknown, shown?: unknown) => string;

/** Under `tags`, the text is set aside. */
export function emit(
  call: CompiledCall,
  text: string,
  value: unknown,
  finish?: Finish,
  shown?: unknown,
): string {
  const finished = finish ? finish(call, text, value, shown) : text;
  return call.pieces ? addPiece(call, finished) : finished;
}

export function aligning(alignment: number, next?: Finish): Finish {
  return (call, text, ...rest) => {
    const aligned = align(text, alignment);
    return next ? next(call, aligned, ...rest) : aligned;
  };
}

/** React's own escaping replaces the option. */
export function escaping(name: EscapeName): Finish {
  return (call, text, value, shown) =>
    isTrusted(shown) || hostOf(call.tags) ? text : escapeValue(text, value, name);
}

export function isolating(name?: EscapeName, escape?: Finish): Finish {
  return (call, text, value, shown) =>
    isolated(
      escape ? escape(call, text, value, shown) : text,
      value,
      hostOf(call.tags) ? undefined : name,
    );
}
