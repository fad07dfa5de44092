/** A measurement as flags and query parameters give it. */
export interface MeasurementTexts {
  readonly type?: string;
  readonly by?: readonly string[];
  readonly objects?: readonly string[];
  /** "30", or "carrier=30" for each. */
  readonly circuits?: readonly string[];
  /** Days of the week, or dates. */
  readonly days?: readonly string[];
  /** "09:00-11:00". */
  readonly hours?: readonly string[];
  readonly accumulation?: string;
  readonly counterInterval?: string;
}

/** The same in its written form, which is yet to be checked. */
export function measurementOfTexts(texts: MeasurementTexts): object {
  const { type, objects, accumulation, counterInterval } = texts;
  const [by, circuits, days, hours] = [texts.by, texts.circuits, texts.days, texts.hours].map((items) =>
    items?.flatMap((item) => item.split(',').map((part) => part.trim())),
  );
  const isDates = days?.some((day) => /^\d/.test(day));
  const pairOf = (item: string): string[] => [
    item.slice(0, Math.max(0, item.lastIndexOf('='))),
    item.slice(item.lastIndexOf('=') + 1),
  ];
  return {
    ...{ type, by, objects, accumulation, counterInterval },
    [isDates ? 'dates' : 'days']: days,
    hours: hours?.map((item) => ({ from: item.split('-')[0], to: item.split('-').slice(1).join('-') })),
    circuits:
      circuits?.length === 1 && !circuits[0].includes('=')
        ? circuits[0]
        : circuits && (Object.fromEntries(circuits.map(pairOf)) as object),
  };
}
