import * as z from 'zod';
import { choiceSetting, textSetting } from '../settings.ts';
import { DAY, HOUR, MINUTE, SECOND } from './duration.ts';

const DAY_NAMES = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

/** Comes out as the time since midnight. */
export const clock = textSetting('a time of day from 00:00 to 24:00', (text) => {
  const [, hours, minutes, seconds = '0'] = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  const sinceMidnight = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sinceMidnight <= DAY ? sinceMidnight : undefined;
});

/** Comes out as a number; 0 is Monday. */
export const day = choiceSetting(DAY_NAMES).transform((name) => DAY_NAMES.indexOf(name));
export const days = z
  .array(day, { error: 'expected a list such as [mon, tue]' })
  .min(1, 'name at least one day');
