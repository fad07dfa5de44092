import { InputError, isInputError } from '../../errors.ts';
import { quote } from '../../format.ts';
import { faultsIn } from '../../schema.ts';
import { didYouMean } from '../../suggest.ts';
import { DAY } from '../../time/duration.ts';
import { lengthOf, type Period } from '../../time/period.ts';
import { TimeZone } from '../../time/zone.ts';
import { shortestPeriod } from '../periods.ts';
import { daily, once, weekly } from '../schedules/weekly.ts';
import { readICalendar } from '../schedules/icalendar.ts';
import { repeating } from '../schedules/recurrence.ts';
import type { Schedule } from '../schedules/schedule.ts';
import { weeklyHours, type WrittenAgreement, type WrittenTerms } from '../schema.ts';
import { isMatch } from '../selection.ts';
import type {
  Agreement,
  Alerts,
  Composite,
  Correction,
  Group,
  Maintenance,
  Member,
  Terms,
} from '../terms.ts';
import type { WrittenMember } from './composite-schema.ts';
import { readInstant, readStretch, readWall } from './times.ts';

type Path = readonly PropertyKey[];

/** One file's terms, which its schema has accepted. */
export interface TermsFile {
  readonly written: WrittenTerms;
  /** As "file:line:column: path". */
  placeOf(path: Path): string;
  /** The text of a file that it names. Throws `InputError`. */
  read(name: string): string;
}

const NO_ALERTS: Alerts = { burn: [], minFailures: 1, labels: {}, annotations: {} };

/** Throws one `InputError` that lists every fault with its place. `timeZone` is for files that name none. */
export function readTerms(files: readonly TermsFile[], timeZone = 'UTC'): Terms {
  const faults: string[] = [];
  const readers = files.map((file) => new FileReader(file, file.written.timeZone ?? timeZone, faults));
  const agreements = readers.flatMap((reader) => reader.agreements());
  const composites = readers.flatMap((reader) => reader.composites());
  const corrections = readers
    .flatMap((reader) => reader.corrections(agreements))
    .map((correction, index) => ({ ...correction, id: `file-${index + 1}` }));
  for (const named of [agreements, composites]) {
    named.forEach(({ name, place }, index) => {
      if (named.findIndex((other) => other.name === name) < index) {
        faults.push(`${place}: ${quote(name)} is already the name of another`);
      }
    });
  }
  const cycle = composites.map((each) => cycleFrom([each], composites)).find(Boolean);
  if (cycle) {
    const names = cycle.map(({ name }) => quote(name)).join(' has ');
    faults.push(
      `${cycle[0].place}: a composite cannot be part of itself, but ${names}; take one out of the other`,
    );
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return { agreements, composites, corrections };
}

function cycleFrom(chain: readonly Composite[], all: readonly Composite[]): readonly Composite[] | undefined {
  const last = chain.at(-1)!;
  if (chain.indexOf(last) < chain.length - 1) return chain.slice(chain.indexOf(last));
  const inside = ({ members }: Group): Composite[] =>
    members.flatMap((member) =>
      'group' in member
        ? inside(member.group)
        : all.filter((each) => 'subject' in member.subjects.match && isMatch(member.subjects.match, each)),
    );
  for (const next of inside(last.group)) {
    const cycle = cycleFrom([...chain, next], all);
    if (cycle) return cycle;
  }
  return undefined;
}

class FileReader {
  readonly #file: TermsFile;
  readonly #timeZone: string;
  readonly #faults: string[];

  constructor(file: TermsFile, timeZone: string, faults: string[]) {
    this.#file = file;
    this.#timeZone = timeZone;
    this.#faults = faults;
  }

  agreements(): (Agreement & { place: string })[] {
    return this.#file.written.agreements.map((written, index) =>
      this.#agreement(written, ['agreements', index]),
    );
  }

  composites(): Composite[] {
    return this.#file.written.composites.map((written, index) => ({
      name: written.name,
      labels: written.labels,
      group: this.#group(written, ['composites', index]),
      place: this.#file.placeOf(['composites', index]),
    }));
  }

  corrections(agreements: readonly Agreement[]): Omit<Correction, 'id'>[] {
    return this.#file.written.corrections.flatMap(({ from, to, ...rest }, index) =>
      this.#at(['corrections', index], () => ({
        ...rest,
        ...readStretch(
          from,
          to,
          sharedZone(
            rest.agreement === undefined ? agreements : [agreementNamed(rest.agreement, agreements)],
          ),
        ),
      })),
    );
  }

  /** What `read` gives, or nothing if it throws `InputError`, which is then noted. */
  #at<Value>(path: Path, read: () => Value): Value[] {
    try {
      return [read()];
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.#faults.push(`${this.#file.placeOf(path)}: ${error.message}`);
      return [];
    }
  }

  #agreement(written: WrittenAgreement, path: Path): Agreement & { place: string } {
    const { name, description, unknown, quietUpTo, credits, statementsBy, alerts } = written;
    const { calendar, rolling, weekStart, timeZone = this.#timeZone } = written.period;
    const zone = new TimeZone(timeZone);
    const period = calendar ? { calendar, weekStart } : { rolling: rolling! };
    const edge = (key: 'from' | 'to'): number | undefined =>
      this.#at([...path, key], () =>
        written[key] === undefined ? undefined : readInstant(written[key], zone),
      )[0];
    const term = { start: edge('from') ?? -Infinity, end: edge('to') ?? Infinity };
    const check = (isRight: boolean, at: Path, message: string): unknown =>
      isRight || this.#faults.push(`${this.#file.placeOf([...path, ...at])}: ${message}`);
    check(term.end > term.start, ['to'], 'it must end after it begins');
    const objectives = written.objectives.flatMap((all, index) =>
      all.map((objective) => {
        const fits = objective.kind !== 'window' || objective.window <= shortestPeriod(period);
        check(
          fits,
          ['objectives', index, 'window'],
          'a period can be shorter than this window; choose a shorter one',
        );
        return { ...objective, place: this.#file.placeOf([...path, 'objectives', index]) };
      }),
    );
    const hours = written.serviceHours?.map((each) => weekly(each, zone));
    return {
      ...{ name, description, unknown, quietUpTo, credits, statementsBy, period, zone, term, objectives },
      place: this.#file.placeOf(path),
      subjects: { match: written.subjects, place: this.#file.placeOf([...path, 'subjects']) },
      isWhole: written.whole,
      rule:
        written.definition ??
        (objectives.every(({ rule, kind }) => rule ?? kind === 'coverage')
          ? objectives.find(({ rule }) => rule)?.rule
          : undefined),
      serviceHours: hours && ((within) => hours.flatMap((schedule) => schedule(within))),
      holidays: written.holidays.flatMap(({ date, file, reason }, index) =>
        this.#at([...path, 'holidays', index], () =>
          file ? this.#calendar(file, zone, reason) : daily(date!, zone, reason),
        ),
      ),
      maintenance: written.maintenance.flatMap((each, index) => {
        const here = [...path, 'maintenance', index];
        return this.#at(here, () => this.#maintenance(each, zone, here));
      }),
      alerts: alerts
        ? {
            ...alerts,
            burn: alerts.burn || [],
            outage: alerts.outage || undefined,
            silence: alerts.silence || undefined,
          }
        : NO_ALERTS,
    };
  }

  #maintenance(
    { subjects: match, reason, ...given }: WrittenAgreement['maintenance'][number],
    zone: TimeZone,
    path: Path,
  ): Maintenance {
    const { from = '', to = '', days, repeat, file, outagesOf } = given;
    const subjects = match && { match, place: this.#file.placeOf([...path, 'subjects']) };
    const keys = Object.keys(given).sort().join();
    if (!['from,to', 'days,from,to', 'from,repeat,to', 'file', 'outagesOf'].includes(keys)) {
      throw new InputError(
        'maintenance is from and to, alone or with days or repeat; or a file; or outagesOf',
      );
    }
    if (outagesOf) {
      return {
        subjects,
        reason,
        outagesOf: { match: outagesOf, place: this.#file.placeOf([...path, 'outagesOf']) },
      };
    }
    if (file) return { subjects, schedule: this.#calendar(file, zone, reason) };
    if (days ?? (!repeat && /^\d\d?:/.test(from))) {
      const [fault] = faultsIn(weeklyHours, { days, from, to }, 'maintenance');
      if (fault) throw new InputError(fault.message);
      return { subjects, schedule: weekly(weeklyHours.parse({ days, from, to }), zone, reason) };
    }
    if (!repeat) return { subjects, schedule: once(readStretch(from, to, zone), reason) };
    const first: Period = { start: readWall(from), end: readWall(to) };
    if (lengthOf(first) === 0 || lengthOf(first) > 31 * DAY) {
      throw new InputError(
        'from and to are the first occurrence, which may last up to 31 days; UNTIL in the rule ends the series',
      );
    }
    return { subjects, schedule: repeating(first, repeat, zone, reason) };
  }

  #calendar(file: string, zone: TimeZone, reason?: string): Schedule {
    const text = this.#file.read(file);
    try {
      const schedule = readICalendar(text, zone);
      return (period) => schedule(period).map((each) => ({ ...each, reason: each.reason ?? reason }));
    } catch (error) {
      throw isInputError(error) ? new InputError(`${file}: ${error.message}`) : error;
    }
  }

  #group(written: WrittenMember, path: Path): Group {
    const membersIn = (key: 'allOf' | 'anyOf' | 'of' | 'weighted'): Member[] =>
      written[key]!.map((member, index) => {
        const { subject, subjects, definition, weight = 1 } = member;
        const here = [...path, key, index];
        const match = subject === undefined ? subjects : { subject: [subject] };
        return match
          ? { weight, rule: definition, subjects: { match, place: this.#file.placeOf(here) } }
          : { weight, group: this.#group(member, here) };
      });
    if (written.allOf) return { kind: 'allOf', members: membersIn('allOf') };
    if (written.weighted) return { kind: 'weighted', share: written.upFrom, members: membersIn('weighted') };
    return { kind: 'atLeast', count: written.atLeast ?? 1, members: membersIn(written.of ? 'of' : 'anyOf') };
  }
}

/** The one that they all count in, if there is one. */
export function sharedZone(agreements: readonly Agreement[]): TimeZone | undefined {
  return agreements.every(({ zone }) => zone.name === agreements[0].zone.name)
    ? agreements.at(0)?.zone
    : undefined;
}

export function agreementNamed(name: string, agreements: readonly Agreement[]): Agreement {
  const found = agreements.find((agreement) => agreement.name === name);
  if (found) return found;
  throw new InputError(
    `There is no agreement ${quote(name)}${didYouMean(
      name,
      agreements.map((each) => each.name),
    )}.`,
  );
}
