// The library's own `eastAsianWidth` would also bring its table of ambiguous characters, which we never read.

import "get-east-asian-width";

declare module "get-east-asian-width" {
  export function _isWide(codePoint: number): boolean;
  export function _isFullwidth(codePoint: number): boolean;
}
