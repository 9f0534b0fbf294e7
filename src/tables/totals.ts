// Whether a table's last row sums up the others.

const LABEL =
  /^(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|totalt|total général|sum|summe|summa|suma|somme|gesamt(?:summe)?|razem|celkem|toplam|yhteensä|итого|всего|合計|合计|总计|總計|합계)(?:\s*[:(].*)?$/i;

export class TotalsWatch {
  #rows = 0;
  #last: readonly string[] = [];
  /** Of all rows but the last. */
  readonly #sums: number[] = [];

  add(cells: readonly string[]): void {
    this.#last.forEach(
      (cell, index) => (this.#sums[index] = (this.#sums[index] ?? 0) + amountIn(cell)),
    );
    this.#last = cells;
    this.#rows++;
  }

  /** By its label, or by an empty first cell beside a column's sum. */
  get endsInTotals(): boolean {
    const cells = this.#last;
    const isSum = (cell: string, index: number): boolean => {
      const amount = amountIn(cell);
      return amount !== 0 && Math.abs(amount - this.#sums[index]!) < 0.005;
    };
    return (
      (this.#rows > 1 && LABEL.test(cells.find(Boolean) ?? "")) ||
      (this.#rows > 2 && !cells[0] && cells.some(isSum))
    );
  }
}

/** A rough reading, quick enough for every cell: one or two digits after a last mark are decimals. */
function amountIn(cell: string): number {
  return (
    +cell ||
    +cell.replace(/[.,](\d\d?)\D*$|[^\d-]/g, (_, cents?: string) => (cents ? `.${cents}` : "")) ||
    0
  );
}
