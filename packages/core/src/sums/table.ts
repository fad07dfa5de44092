/** Rows kept as one array for each field, so that a row costs no object. */
export type Table<Row> = { readonly [Field in keyof Row]: Row[Field][] };

type Columns = Record<string, unknown[]>;

export function rowsWhere<Row>(table: Table<Row>, keep: (row: number) => boolean): Table<Row> {
  const columns = Object.entries(table as Columns);
  return Object.fromEntries(
    columns.map(([field, values]) => [field, values.filter((_, row) => keep(row))]),
  ) as Table<Row>;
}

export function concatenated<Row>(first: Table<Row>, ...others: Table<Row>[]): Table<Row> {
  const columns = Object.entries(first as Columns);
  return Object.fromEntries(
    columns.map(([field, values]) => [
      field,
      values.concat(...others.map((other) => (other as Columns)[field])),
    ]),
  ) as Table<Row>;
}
