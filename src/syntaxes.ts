// Other libraries' message syntaxes, for the option `syntax`.
import type { MessageSyntax } from "./render/types";
import { i18nextSyntax, icuSyntax } from "./syntaxes/table";

export type { MessageSyntax } from "./render/types";
export type { I18nextCalls, MessageTree } from "./typing/i18next";

/** ICU MessageFormat, as intl-messageformat renders it. The mark is for the compiler alone, to tell it from `i18next`. */
export const icu: MessageSyntax & { readonly "~icu"?: true } = icuSyntax;
/** i18next's messages and keys. */
export const i18next: MessageSyntax = i18nextSyntax;
