import * as z from 'zod';
import { formatList, quote } from './format.ts';
import { didYouMean } from './suggest.ts';
import { MINUTE, parseDuration } from './time/duration.ts';
import { isInstant, TimeReader } from './time/reader.ts';

/** An object that refuses a key it does not know, and lists those it does. */
export function settingsObject<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `there is no ${formatList(issue.keys.map(quote))}; it takes ${formatList(Object.keys(shape))}`
        : undefined,
  });
}

/** A setting written as text or a number, which `read` turns into a value or refuses. `hint` adds to a refusal. */
export function textSetting<Value>(
  expected: string,
  read: (text: string) => Value | undefined,
  hint: (text: string) => string = () => '',
): z.ZodType<Value, string | number> {
  return z.union([z.string(), z.number()], { error: `expected ${expected}` }).transform((input, context) => {
    const value = read(String(input).trim());
    if (value !== undefined) return value;
    context.addIssue({
      code: 'custom',
      message: `${quote(String(input))} is not ${expected}${hint(String(input).trim())}`,
    });
    return z.NEVER;
  });
}

function positiveDuration(text: string): number | undefined {
  const milliseconds = parseDuration(text);
  return milliseconds > 0 ? milliseconds : undefined;
}

function wholeMinutes(text: string): number | undefined {
  const milliseconds = positiveDuration(text);
  return milliseconds !== undefined && milliseconds % MINUTE === 0 ? milliseconds : undefined;
}

const orAuto =
  (read: (text: string) => number | undefined) =>
  (text: string): number | 'auto' | undefined =>
    text === 'auto' ? text : read(text);

const DURATION = 'a duration with its unit, such as 90s, 30m or 1h';
const WHOLE_MINUTES = 'a whole number of minutes, such as 5m, 1h or 7d';

// Durations come out in milliseconds.
export const durationSetting = textSetting(DURATION, positiveDuration);
export const durationOrAutoSetting = textSetting(`"auto" or ${DURATION}`, orAuto(positiveDuration));
export const minutesSetting = textSetting(WHOLE_MINUTES, wholeMinutes);
export const minutesOrAutoSetting = textSetting(`"auto" or ${WHOLE_MINUTES}`, orAuto(wholeMinutes));

export const numberSetting = textSetting('a number', (text) =>
  text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined,
);

/** Comes out in bits a second. */
export const rateSetting = textSetting(
  'a rate with its unit, such as 64kbit/s, 100Mbit/s or 1Gbit/s',
  (text) => {
    const [, number, prefix] = /^(\d+(?:\.\d+)?) ?([kKMGT]?)(?:bit\/s|bit|bps|b\/s)$/.exec(text) ?? [];
    return Number(`${number}e${3 * ' KMGT'.indexOf(prefix?.toUpperCase() || ' ')}`) || undefined;
  },
);

/** One of a few words, of which some may be numbers. */
export function choiceSetting<const Choice extends string>(
  choices: readonly Choice[],
): z.ZodType<Choice, string | number> {
  return textSetting(
    `one of ${choices.join(', ')}`,
    (text) => choices.find((choice) => choice === text),
    (text) => didYouMean(text, choices),
  );
}

/** Comes out in epoch milliseconds. The zone must be given, because a setting has none of its own. */
export const instantSetting = textSetting('a time with its zone, such as 2026-03-01T14:30Z', (text) => {
  const instant = /\d:\d\d.*(Z|[+-]\d\d:?\d\d)$/i.test(text) ? new TimeReader({}).read(text) : NaN;
  return isInstant(instant) ? instant : undefined;
});

/** "99.9%" or "0.999", of any size. NaN for all else. */
export function parseRatio(text: string): number {
  // Moving the decimal point in the text keeps 99.9% equal to 0.999; dividing by 100 does not.
  return /^[\d.]/.test(text) ? Number(text.replace(/\s*%$/, 'e-2')) : NaN;
}

/** A bare 95 is refused rather than guessed at. */
export const ratioSetting = textSetting(
  'a percentage such as 95%, or a ratio from 0 to 1',
  (text) => (parseRatio(text) <= 1 ? parseRatio(text) : undefined),
  (text) => {
    const meant = `${text.replace(',', '.').replace(/[\s%]/g, '')}%`;
    return parseRatio(meant) <= 1 ? ` (did you mean ${meant}?)` : '';
  },
);
