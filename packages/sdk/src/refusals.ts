import { plural, quote, type Remark, type Subject } from '@availkit/core';
import type { AdapterContext, Receipt } from './adapter.ts';

export const INVALID = 'invalid-observation';
const MOST_TOLD = 10;

/** `whose` begins a sentence. The subject may itself be what is wrong. */
export function reportRefusal(
  { warn, count }: Pick<AdapterContext<unknown>, 'warn' | 'count'>,
  whose: string,
  subject: Subject,
  refused: number,
  reason: string,
): Receipt {
  const of = typeof subject?.name === 'string' ? ` of ${quote(subject.name)}` : '';
  count('observations_refused', refused);
  warn({
    code: INVALID,
    message: `${whose} wrote ${plural(refused, 'observation')}${of} that cannot be taken: ${reason}.`,
  });
  return { refused, reason };
}

/** A report lists every warning, and one mistake in an adapter may be in every row of a file. */
export function withFewRefusals(warn: (warning: Remark) => void): (warning: Remark) => void {
  let told = 0;
  return (warning) => {
    if (warning.code !== INVALID || ++told <= MOST_TOLD) warn(warning);
    else if (told === MOST_TOLD + 1) {
      warn({ code: INVALID, message: 'There were more that could not be taken.' });
    }
  };
}
