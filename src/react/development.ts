// Slips in a message's props that the types refuse, for those who write JavaScript.
import type { ReactNode } from "react";
import type { Tags } from "../render/types";
import type { AnyMessageProps } from "./props";
import { refuse } from "./refuse";

type TagFunction = Tags<ReactNode>[string];

function refuseTag(name: string): never {
  return refuse(
    "invalid-option",
    `tags.${name} must be a function of the children, and no element or component; write ${name}: (children) => <Yours>{children}</Yours>`,
  );
}

/** A component would look for `children` in the children, find none, and lose its text. */
function guarded(name: string, tag: TagFunction): TagFunction {
  const guard = { get: (): never => refuseTag(name) };
  return (children, attributes) => {
    if (typeof tag !== "function") refuseTag(name);
    const element = tag(Object.defineProperty(children, "children", guard), attributes);
    if (element === undefined) {
      console.warn(`tags.${name} returned nothing, so its text is lost; to hide it, return null`);
    }
    return element;
  };
}

/** Gives the tags to render with. */
function checkProps(props: AnyMessageProps, tags: Tags<ReactNode>): Tags<ReactNode> {
  if ("of" in props && typeof props.of !== "function") {
    refuse(
      "invalid-option",
      "of must be a compiled message, as in of={m.title}; is its key right?",
    );
  }
  if ("children" in props) {
    console.warn("<Message> does not render its children; pass them as data={{ children }}");
  }
  return Object.fromEntries(Object.entries(tags).map(([name, tag]) => [name, guarded(name, tag)]));
}

/** Undefined in production, where a bundler drops it as it drops React's own checks. */
export let checkInDevelopment: typeof checkProps | undefined;
try {
  // eslint-disable-next-line no-restricted-globals -- bundlers for React replace just this spelling
  if (process.env.NODE_ENV !== "production") checkInDevelopment = checkProps;
} catch {
  // A browser with no bundler has no `process`.
}
