export type Labels = Readonly<Record<string, string>>;

/** What is measured: a service, an interface, one direction of a circuit. */
export interface Subject {
  readonly name: string;
  readonly labels: Labels;
  /** Set when the name alone identifies it. Its labels then only describe it, and the latest stand. */
  readonly keyedByName?: boolean;
  /** The definition that suits its evidence, for when none is named. */
  readonly suggests?: string;
}

/** Compares by code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Equal for equal labels, whatever the order of their keys. */
export function labelsKey(labels: Labels): string {
  return JSON.stringify(Object.entries(labels).sort(([a], [b]) => compareText(a, b)));
}

/** Each as NAME=VALUE, as flags and addresses write them. */
export function asPairs(values: Labels = {}): string[] {
  return Object.entries(values).map((pair) => pair.join('='));
}

export function subjectKey({ name, labels, keyedByName }: Subject): string {
  // The name itself needs no new string, which counts with many subjects. The other form begins with a quote.
  if (keyedByName && !name.startsWith('"')) return name;
  return JSON.stringify(name) + (keyedByName ? '' : labelsKey(labels));
}

/** The part of `whole` that has the given labels, named after their values. */
export function sliceOf(whole: Subject, slice: Labels): Subject {
  const values = Object.values(slice).map((value) => value || '(empty)');
  return values.length === 0 ? whole : { name: values.join(' / '), labels: { ...whole.labels, ...slice } };
}
