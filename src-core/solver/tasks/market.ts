/** What machine time is worth, period by period. A bound finds the prices, and a search uses them. */
export interface Market {
  /** Period k runs from `edges[k]` to `edges[k + 1]`. The first and the last are endless, and free. */
  readonly edges: Float64Array;
  readonly prices: Float64Array;
}
