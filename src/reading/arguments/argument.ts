/** One argument of a worksheet function, whose cells are named by their position in it. */
import { InputError } from "../../model/input-error.ts";
import { counted } from "../../model/phrases.ts";
import type { Argument } from "../../workbook/functions.ts";
import type { Cell } from "../cells.ts";

export class Given {
  readonly name: string;
  readonly values: NonNullable<Argument>;
  readonly rows: number;
  readonly columns: number;

  constructor(name: string, values: Argument) {
    if (!values?.[0]?.length) throw new InputError(`The argument ${name} is missing. Give its cells or its value.`);
    this.name = name;
    this.values = values;
    this.rows = values.length;
    this.columns = values[0].length;
  }

  get count(): number {
    return this.rows * this.columns;
  }

  /** "3 rows and 2 columns" */
  get shape(): string {
    return `${counted(this.rows, "row")} and ${counted(this.columns, "column")}`;
  }

  at(row: number, column: number): Cell {
    return new ArgumentCell(this, row, column);
  }

  /** The k-th cell of one row or column. A single value stands for every k. */
  along(k: number): Cell {
    return this.at(this.rows > 1 ? k : 0, this.columns > 1 ? k : 0);
  }

  checkIsLine(): this {
    if (this.rows === 1 || this.columns === 1) return this;
    throw new InputError(`The argument ${this.name} has ${this.shape}. Give one row or one column.`);
  }

  /** Refuses all but a single value, or one for each cell of `other`. */
  checkGoesWith(other: Given): this {
    if (this.checkIsLine().count === 1 || this.count === other.count) return this;
    throw new InputError(
      `The argument ${this.name} has ${this.count} cells, but ${other.name} has ${other.count}. Give one for each, or one for all.`,
    );
  }

  single(): Cell {
    if (this.count === 1) return this.at(0, 0);
    throw new InputError(`The argument ${this.name} has ${this.count} cells. Give one value.`);
  }
}

class ArgumentCell implements Cell {
  readonly sheet: string = "";
  readonly row: number;
  readonly column: number;
  readonly value: Cell["value"];
  private readonly given: Given;

  constructor(given: Given, row: number, column: number) {
    this.given = given;
    this.row = row;
    this.column = column;
    this.value = given.values[row][column] ?? null;
  }

  get place(): string {
    const { name, rows, columns } = this.given;
    if (rows > 1 && columns > 1) return `Row ${this.row + 1}, column ${this.column + 1} of ${name}`;
    return rows * columns > 1 ? `Cell ${this.row + this.column + 1} of ${name}` : `The argument ${name}`;
  }
}
