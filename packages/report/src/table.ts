export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Whether each column holds figures, which align to the right. */
  readonly figures: readonly boolean[];
}

export type Column<Item> = [header: string, isFigure: boolean, cell: (item: Item) => string];

export function tableOf<Item>(items: readonly Item[], columns: (Column<Item> | false)[]): Table {
  const shown = columns.filter((column) => column !== false);
  return {
    header: shown.map(([header]) => header),
    figures: shown.map(([, isFigure]) => isFigure),
    rows: items.map((item) => shown.map(([, , cell]) => cell(item))),
  };
}
