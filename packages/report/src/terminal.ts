import { formatCount, ratio, type Report, type Result, sum, TimeZone } from '@availkit/core';
import { groupTable } from './frames.ts';
import { isReceiver, joinTimeLines, mapLines, membershipTable } from './multicast.ts';
import { checkTable, describeVerdicts, exceedanceTable } from './packets.ts';
import { printable } from './printable.ts';
import { joinBlocks, Screen, type TerminalOptions } from './screen.ts';
import { stripedOutages, stripLines } from './strips.ts';
import type { Table } from './table.ts';
import { trafficBlocks } from './traffic/terminal.ts';
import {
  correctionTable,
  countVerdicts,
  exclusionTable,
  isJudged,
  type Judged,
  missedFirst,
  objectiveTable,
  titleOfVerdicts,
  verdictFacts,
  verdictNotes,
  verdictTable,
} from './verdicts.ts';
import {
  costliestOutages,
  describeAvailability,
  describeBasis,
  describeBounds,
  describeDefinition,
  describePeriod,
  describeSources,
  keyFacts,
  outageTable,
  subjectTable,
  windowTable,
  worstFirst,
} from './wording.ts';

const MOST_OUTAGES = 5;
const MOST_SUBJECTS = 40;
const FAMILIAR_WINDOWS = [60, 3600, 86_400, 604_800];
const MOST_VERDICTS = 60;
const MOST_EXCLUSIONS = 10;
const COLOURS = { met: 'green', undetermined: 'yellow', missed: 'red' } as const;

/** A summary to take in at a glance. Warnings are left to the caller, who has standard error. */
export function renderTerminal(report: Report, options: TerminalOptions): string {
  const screen = new Screen(options);
  const zone = new TimeZone(report.timeZone);
  const { results } = report;
  const all = [...new Set(results.map(describeDefinition))];
  const definitions =
    all.length > 4
      ? [...all.slice(0, 3), `and ${formatCount(all.length - 3)} more; --json has them all`]
      : all;
  const method = [
    ...definitions.map((value) => ({ label: 'Rule', value })),
    ...describeSources(report.sources),
  ];
  const [judged, plain] = [results.filter(isJudged), results.filter((result) => !isJudged(result))];
  const blocks =
    results.length === 1
      ? detail(results[0], zone, screen)
      : [
          ...(judged.length > 0 ? verdicts(judged, screen) : []),
          ...(plain.length > 0 ? overview(plain, zone, screen) : []),
        ];
  return joinBlocks([
    ...blocks,
    screen.table(groupTable(report.groups?.slice(0, MOST_SUBJECTS) ?? [])),
    screen.facts(method),
  ]);
}

/** The figure, its period and its verdict. */
export function heading(result: Result, zone: TimeZone, screen: Screen): string[][] {
  const name = `${screen.fit(result.subject, 50)}  ${describeAvailability(result)}`;
  const lines = [
    `${screen.paint('bold', name)}  ${printable(describeBasis(result))}`,
    ...[describePeriod(result, zone), describeBounds(result)].flatMap((line) =>
      line ? screen.paint('dim', line) : [],
    ),
  ];
  if (!isJudged(result)) return [lines];
  const { status } = result.verdict;
  return [
    lines,
    [
      `${screen.paint('bold', printable(titleOfVerdicts([result])))}  ${screen.paint(COLOURS[status], status)}`,
      ...screen.table(objectiveTable(result, zone)),
    ],
    verdictNotes(result).flatMap((note) => screen.wrap(note, '• ')),
    screen.facts(verdictFacts(result)),
  ];
}

/** What the agreement left out or changed. */
export function settled(result: Result, zone: TimeZone, screen: Screen): string[][] {
  if (!isJudged(result)) return [];
  const more = result.verdict.exclusions.length - MOST_EXCLUSIONS;
  return [
    [
      ...screen.table(exclusionTable(result, zone, MOST_EXCLUSIONS)),
      ...(more > 0 ? [screen.paint('dim', `  and ${formatCount(more)} more; --json has them all`)] : []),
    ],
    screen.table(correctionTable(result.verdict.corrections, zone)),
  ];
}

function verdicts(results: readonly Judged[], screen: Screen): string[][] {
  const more = results.length - MOST_VERDICTS;
  const shown = more > 0 ? missedFirst(results).slice(0, MOST_VERDICTS) : results;
  const hint =
    more > 0 ? `and ${formatCount(more)} more; --csv or --json has them all` : 'availkit explain says why';
  return [
    [
      `${screen.paint('bold', printable(titleOfVerdicts(results)))}  ${countVerdicts(results.map(({ verdict }) => verdict))}`,
    ],
    [...screen.table(verdictTable(shown)), screen.paint('dim', `  ${hint}`)],
  ];
}

function detail(result: Result, zone: TimeZone, screen: Screen): string[][] {
  const { availability, windowed, outages, findings } = result;
  const familiar = windowed.filter(({ windowSeconds }) => FAMILIAR_WINDOWS.includes(windowSeconds));
  const windows = windowed.length > 8 || familiar.length === 0 ? familiar : windowed;
  const more = outages.length - MOST_OUTAGES;
  return [
    ...heading(result, zone, screen),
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
    stripLines(stripedOutages(result, MOST_OUTAGES), zone, screen),
    joinTimeLines([result], screen),
    ...trafficBlocks(result, zone, screen),
    ...settled(result, zone, screen),
  ];
}

function overview(results: readonly Result[], zone: TimeZone, screen: Screen): string[][] {
  const more = results.length - MOST_SUBJECTS;
  const ordered = worstFirst(results);
  const around = stripLines(stripedOutages(ordered[0], MOST_OUTAGES), zone, screen);
  return [
    [
      screen.paint('bold', `${formatCount(results.length)} subjects, worst first`),
      screen.paint('dim', describePeriod(results[0], zone)),
    ],
    [
      ...screen.table(subjectTable(ordered.slice(0, MOST_SUBJECTS))),
      ...(more > 0
        ? [screen.paint('dim', `  and ${formatCount(more)} more; --csv or --json has them all`)]
        : []),
    ],
    describeVerdicts(results).flatMap((sentence) => screen.wrap(sentence, '• ')),
    screen.table(membershipTable(ordered.slice(0, MOST_SUBJECTS))),
    mapLines(ordered, screen),
    joinTimeLines(results.filter(isReceiver), screen),
    around.length > 0
      ? [screen.paint('bold', `Outages of ${screen.fit(ordered[0].subject, 60)}`), ...around]
      : [],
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
function strip({ overTime: { good, bad, unknown, excluded } }: Result, screen: Screen): string[] {
  const stepsInACell = Math.ceil(good.length / (Math.min(screen.width, 90) - 2));
  const cells = Array.from({ length: Math.ceil(good.length / stepsInACell) }, (_, cell) => {
    const [up, down, unseen, leftOut] = [good, bad, unknown, excluded].map((amounts) =>
      sum(amounts.slice(cell * stepsInACell, (cell + 1) * stepsInACell)),
    );
    const availability = ratio(up, up + down);
    const step = BARS.find(({ atLeast }) => availability !== null && availability >= atLeast);
    return step
      ? screen.paint(step.style, step.bar)
      : screen.paint('dim', leftOut > 0 && unseen === 0 ? '–' : '·');
  });
  return [
    `  ${cells.join('')}`,
    screen.paint(
      'dim',
      `  ▁ 100%  ▂ 99.9%  ▃ 99%  ▅ 90%  █ less  · no evidence${cells.some((cell) => cell.includes('–')) ? '  – excluded' : ''}`,
    ),
  ];
}
