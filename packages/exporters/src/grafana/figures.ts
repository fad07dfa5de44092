// Named numbers of each subject, as a table or one by one.
import { didYouMean, type Parameters, quote, titleOf } from '@availkit/core';
import { configOf } from './display.ts';
import { type Frame, frameOf, numberColumn, orNoData, textColumn } from './frame.ts';
import { type Inquiry, labelNamesOf, type Series, sizeCheck, valueOf } from './measured.ts';

export interface Figures extends Series {
  readonly figures: Parameters;
}

/** Those that were asked for and that something has; or if none was, all that have a value. */
export function namesOfFigures({ spec, warn }: Inquiry, all: readonly Figures[]): string[] {
  const known = new Map<string, boolean>();
  for (const { figures } of all) {
    for (const name in figures) known.set(name, known.get(name) || figures[name] !== null);
  }
  if (!spec.parameters) {
    return [...known].flatMap(([name, hasValue]) => (hasValue || name === 'availability' ? name : []));
  }
  // A dashboard asks for all that its subjects might have, so only no match at all is remarked on.
  const wanted = [...new Set(spec.parameters)].filter((name) => known.has(name));
  if (wanted.length === 0 && all.length > 0 && spec.parameters.length > 0) {
    const [name] = spec.parameters;
    warn({
      code: 'no-parameter',
      message: `No chosen subject has the parameter ${quote(name)}${didYouMean(name, known.keys())}.`,
    });
  }
  return wanted;
}

/** What to call one figure of one subject, among so many of each. */
export function nameOfFigure(series: Series, figure: string, subjects: number, figures: number): string {
  if (figures === 1) return series.name;
  return subjects === 1 ? titleOf(figure) : `${series.name}: ${titleOf(figure)}`;
}

export function figureFrames(inquiry: Inquiry, all: readonly Figures[]): readonly Frame[] {
  const names = namesOfFigures(inquiry, all);
  sizeCheck()(all.length * names.length);
  const drawing = { kind: inquiry.spec.kind };
  if (inquiry.spec.format === 'numbers') {
    const frames = all.flatMap((each) =>
      names
        .filter((name) => Object.hasOwn(each.figures, name))
        .map((name) => {
          const values = [each.figures[name]];
          const displayNameFromDS = nameOfFigure(each, name, all.length, names.length);
          const column = numberColumn(
            name,
            values,
            { ...configOf(name, values), displayNameFromDS },
            each.labels,
          );
          return frameOf([column], { type: 'numeric-multi', drawing });
        }),
    );
    return orNoData(frames, 'numeric-multi');
  }
  if (all.length === 0 || names.length === 0) return orNoData([], 'numeric-long');
  const dimensions = labelNamesOf(all).map((key) =>
    textColumn(
      names.includes(key) ? `label_${key}` : key,
      all.map((each) => valueOf(each, key)),
    ),
  );
  // So that a table can leave out the labels, whatever they are, and still tell a subject's rows apart.
  const slices = all.map(({ slice = '' }) => slice);
  if (slices.some(Boolean) && !dimensions.some(({ name }) => name === 'slice')) {
    dimensions.splice(1, 0, textColumn('slice', slices));
  }
  const numbers = names.map((name) => {
    const values = all.map(({ figures }) => figures[name] ?? null);
    return numberColumn(name, values, { ...configOf(name, values), displayNameFromDS: titleOf(name) });
  });
  return [frameOf([...dimensions, ...numbers], { type: 'numeric-long', drawing })];
}
