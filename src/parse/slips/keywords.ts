// A block whose keyword is misspelt, as in `plurl one[…]`.

/** The word, unless it starts a date pattern or the brackets follow a number pattern. */
export function wordBeforeBranches(format: string): string | undefined {
  return /^\s*(?!yy|MM|dd|HH|hh|[dMhH]\b)(\p{L}+)[\s([]\s*[^\s[0#][^[]*\[/u.exec(
    format.slice(0, 200),
  )?.[1];
}
