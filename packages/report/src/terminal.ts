import { formatCount, ratio, type Report, type Result, sum, TimeZone } from '@availkit/core';
import { checkTable, describeVerdicts, exceedanceTable } from './packets.ts';
import { printable, widthOf } from './printable.ts';
import type { Table } from './table.ts';
import {
  costliestOutages,
  describeAvailability,
  describeBasis,
  describeBounds,
  describeDefinition,
  describePeriod,
  describeSources,
  type Fact,
  keyFacts,
  outageTable,
  subjectTable,
  windowTable,
  worstFirst,
} from './wording.ts';

export interface TerminalOptions {
  readonly colour: boolean;
  /** Columns. */
  readonly width: number;
}

const MOST_OUTAGES = 5;
const MOST_SUBJECTS = 40;
const FAMILIAR_WINDOWS = [60, 3600, 86_400, 604_800];
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

/** A summary to take in at a glance. Warnings are left to the caller, who has standard error. */
export function renderTerminal(report: Report, options: TerminalOptions): string {
  const screen = new Screen(options);
  const zone = new TimeZone(report.timeZone);
  const { results } = report;
  const definitions = [...new Set(results.map(describeDefinition))].slice(0, 3);
  const method = [
    ...definitions.map((value) => ({ label: 'Rule', value })),
    ...describeSources(report.sources),
  ];
  const blocks = results.length === 1 ? detail(results[0], zone, screen) : overview(results, zone, screen);
  return `${[...blocks, screen.facts(method)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function detail(result: Result, zone: TimeZone, screen: Screen): string[][] {
  const { subject, availability, windowed, outages, findings } = result;
  const familiar = windowed.filter(({ windowSeconds }) => FAMILIAR_WINDOWS.includes(windowSeconds));
  const windows = windowed.length > 8 || familiar.length === 0 ? familiar : windowed;
  const more = outages.length - MOST_OUTAGES;
  return [
    [
      `${screen.paint('bold', `${screen.fit(subject, 50)}  ${describeAvailability(result)}`)}  ${printable(describeBasis(result))}`,
      ...[describePeriod(result, zone), describeBounds(result)].flatMap((line) =>
        line ? screen.paint('dim', line) : [],
      ),
    ],
    availability === null ? [] : strip(result, screen),
    findings.flatMap(({ message }) => screen.wrap(message, '• ')),
    screen.facts(keyFacts(result)),
    screen.table(checkTable(result)),
    screen.table(exceedanceTable(result, zone, MOST_OUTAGES)),
    result.totals.bad > 0 ? screen.table(windowTable(windows.length > 0 ? windows : windowed, zone)) : [],
    [
      ...screen.table(outageTable(result, costliestOutages(result, MOST_OUTAGES), zone)),
      ...(more > 0
        ? [screen.paint('dim', `  and ${formatCount(more)} smaller; --html or --json has more`)]
        : []),
    ],
  ];
}

function overview(results: readonly Result[], zone: TimeZone, screen: Screen): string[][] {
  const more = results.length - MOST_SUBJECTS;
  return [
    [
      screen.paint('bold', `${formatCount(results.length)} subjects, worst first`),
      screen.paint('dim', describePeriod(results[0], zone)),
    ],
    [
      ...screen.table(subjectTable(worstFirst(results).slice(0, MOST_SUBJECTS))),
      ...(more > 0
        ? [screen.paint('dim', `  and ${formatCount(more)} more; --csv or --json has them all`)]
        : []),
    ],
    describeVerdicts(results).flatMap((sentence) => screen.wrap(sentence, '• ')),
  ];
}

export function renderTable(table: Table, options: TerminalOptions): string {
  return `${new Screen(options).table(table).join('\n')}\n`;
}

const BARS = [
  { atLeast: 1, bar: '▁', style: 'green' },
  { atLeast: 0.999, bar: '▂', style: 'green' },
  { atLeast: 0.99, bar: '▃', style: 'yellow' },
  { atLeast: 0.9, bar: '▅', style: 'red' },
  { atLeast: 0, bar: '█', style: 'red' },
] as const;

/** The period from left to right: the taller the bar, the more was lost. */
function strip({ overTime: { good, bad } }: Result, screen: Screen): string[] {
  const stepsInACell = Math.ceil(good.length / (Math.min(screen.width, 90) - 2));
  const cells = Array.from({ length: Math.ceil(good.length / stepsInACell) }, (_, cell) => {
    const [up, down] = [good, bad].map((amounts) =>
      sum(amounts.slice(cell * stepsInACell, (cell + 1) * stepsInACell)),
    );
    const availability = ratio(up, up + down);
    const step = BARS.find(({ atLeast }) => availability !== null && availability >= atLeast);
    return step ? screen.paint(step.style, step.bar) : screen.paint('dim', '·');
  });
  return [
    `  ${cells.join('')}`,
    screen.paint('dim', '  ▁ 100%  ▂ 99.9%  ▃ 99%  ▅ 90%  █ less  · no evidence'),
  ];
}

/** Lays out text. All that comes from the input passes through `printable` here. */
class Screen {
  readonly width: number;
  readonly #colour: boolean;

  constructor({ colour, width }: TerminalOptions) {
    this.width = Math.min(Math.max(width, 40), 110);
    this.#colour = colour;
  }

  paint(style: keyof typeof STYLES, text: string): string {
    return this.#colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  fit(text: string, width: number): string {
    const safe = printable(text.slice(0, 1000));
    if (widthOf(safe) <= width) return safe;
    const characters = [...safe].slice(0, width);
    while (widthOf(characters.join('')) >= width) characters.pop();
    return `${characters.join('')}…`;
  }

  wrap(text: string, lead: string, leadStyle?: keyof typeof STYLES): string[] {
    const room = this.width - widthOf(lead) - 2;
    const lines: string[] = [];
    for (const word of printable(text).split(' ')) {
      const joined = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(joined) <= room) lines[lines.length - 1] = joined;
      else lines.push(word);
    }
    return lines.map(
      (line, index) =>
        `  ${index > 0 ? ' '.repeat(widthOf(lead)) : leadStyle ? this.paint(leadStyle, lead) : lead}${line}`,
    );
  }

  facts(facts: readonly Fact[]): string[] {
    const width = Math.max(...facts.map(({ label }) => label.length)) + 2;
    return facts.flatMap(({ label, value, note }) =>
      this.wrap(note ? `${value} ${note}` : value, label.padEnd(width), 'dim'),
    );
  }

  table({ header, rows, figures }: Table): string[] {
    if (rows.length === 0) return [];
    const widths = header.map((_, column) =>
      Math.max(...[header, ...rows].map((row) => widthOf(this.fit(row[column], this.width)))),
    );
    const widest = widths.indexOf(Math.max(...widths));
    const excess = sum(widths) + 2 * widths.length - this.width;
    if (excess > 0 && !figures[widest]) widths[widest] = Math.max(19, widths[widest] - excess);
    const line = (row: readonly string[]): string => {
      const cells = row.map((cell, column) => {
        const text = this.fit(cell, widths[column]);
        const padding = ' '.repeat(widths[column] - widthOf(text));
        return figures[column] ? padding + text : text + padding;
      });
      return `  ${cells.join('  ')}`.trimEnd();
    };
    return [this.paint('dim', line(header)), ...rows.map(line)];
  }
}
