// Other libraries' message syntaxes, for the option `syntax`.
import type { MessageSyntax } from "./options/options";
import { i18nextSyntax, icuSyntax } from "./options/syntaxes";

export type { MessageSyntax } from "./options/options";

/** ICU MessageFormat, as intl-messageformat renders it. */
export const icu: MessageSyntax = icuSyntax;
/** i18next's messages and keys. */
export const i18next: MessageSyntax = i18nextSyntax;
