import type { Tags } from "format-with";
import type { ReactNode } from "react";

export default {
  a: (children, { href }) => <a href={href}>{children}</a>,
  b: (children) => <b>{children}</b>,
  br: () => <br />,
} satisfies Tags<ReactNode>;
