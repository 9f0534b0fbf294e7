// The decimals of each currency's minor unit, by ISO 4217. Intl has those of everyday use, which differ, and change between engines.

/** The codes that do not have two, at their number of decimals. */
const EXCEPTIONS = [
  "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
  "",
  "",
  "BHD IQD JOD KWD LYD OMR TND",
  "CLF UYW",
];

export function minorDigitsOf(code: string): number {
  const digits = EXCEPTIONS.findIndex((codes) => codes.includes(code.toUpperCase()));
  return digits < 0 ? 2 : digits;
}
