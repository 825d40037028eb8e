import { gcd, Rational, signOf } from "../../model/rational.ts";

/**
 * A row of fractions over one positive denominator, so that a row operation needs one long gcd and not one for
 * each entry. Rows never change: tableaus share those that a pivot leaves alone.
 */
export class ExactRow {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;

  private constructor(numerators: readonly bigint[], denominator: bigint) {
    let divisor = denominator;
    for (let j = 0; j < numerators.length && divisor !== 1n; j++) {
      if (numerators[j] % divisor !== 0n) divisor = gcd(divisor, numerators[j]);
    }
    this.numerators = divisor === 1n ? numerators : numerators.map((numerator) => numerator / divisor);
    this.denominator = denominator / divisor;
  }

  static of(entries: readonly Rational[]): ExactRow {
    const common = entries.reduce((lcm, { denominator }) => (lcm / gcd(lcm, denominator)) * denominator, 1n);
    return new ExactRow(
      entries.map(({ numerator, denominator }) => numerator * (common / denominator)),
      common,
    );
  }

  at(column: number): Rational {
    return Rational.of(this.numerators[column], this.denominator);
  }

  sign(column: number): number {
    return signOf(this.numerators[column]);
  }

  entries(): Rational[] {
    return this.numerators.map((_, column) => this.at(column));
  }

  /** Keeps the given columns, in that order. */
  pick(columns: readonly number[]): ExactRow {
    return new ExactRow(
      columns.map((column) => this.numerators[column]),
      this.denominator,
    );
  }

  negated(): ExactRow {
    return new ExactRow(
      this.numerators.map((numerator) => -numerator),
      this.denominator,
    );
  }

  /** This row divided by its entry in `column`. */
  withUnitAt(column: number): ExactRow {
    const { numerators } = this.sign(column) < 0 ? this.negated() : this;
    return new ExactRow(numerators, numerators[column]);
  }

  /** This row less the multiple of `unitRow`, which has 1 in `column`, that clears that column. */
  clearedBy(unitRow: ExactRow, column: number): ExactRow {
    if (this.numerators[column] === 0n) return this;
    const shared = gcd(this.numerators[column], unitRow.denominator);
    const factor = this.numerators[column] / shared;
    const scale = unitRow.denominator / shared;
    const numerators = this.numerators.map((numerator, j) => numerator * scale - factor * unitRow.numerators[j]);
    return new ExactRow(numerators, this.denominator * scale);
  }

  /** Each entry in lowest terms. */
  texts(): string[] {
    const { numerators, denominator } = this;
    // What any entry shares with the denominator, their product shares too. That is nearly always a short number,
    // so one long gcd serves the whole row.
    const product = numerators.reduce((all, entry) => (all * (entry % denominator || 1n)) % denominator, 1n);
    const shared = gcd(product, denominator);
    return numerators.map((entry) => {
      if (entry % denominator === 0n) return `${entry / denominator}`;
      const divisor = gcd(entry, shared);
      return `${entry / divisor}/${denominator / divisor}`;
    });
  }
}
