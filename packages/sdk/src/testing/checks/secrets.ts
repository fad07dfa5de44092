import { formatList } from '@availkit/core';
import { formsOf, secretsIn } from '../../secrets.ts';
import { textOfRow } from '../compare.ts';
import type { Trial } from '../trial.ts';
import { type Check, faultIf } from './check.ts';

/** It comes last, so that it sees what was said as things went wrong. */
export const secrets: Check = ({ trials }) => {
  const places = new Set(
    trials.flatMap((trial) => {
      const forms = formsOf([...secretsIn(trial.config), ...trial.fixture.secrets]);
      return allShownIn(trial).flatMap(([place, text]) =>
        forms.some((form) => text.includes(form)) ? place : [],
      );
    }),
  );
  return faultIf(places.size > 0, `A secret from its settings appeared in ${formatList([...places])}.`);
};

function allShownIn({ shown, warnings, sink, surveillance }: Trial): (readonly [string, string])[] {
  return [
    ...sink.observations.map((row) => ['an observation', textOfRow(row)] as const),
    ...warnings.map(({ code, message }) => ['a warning', `${code} ${message}`] as const),
    ...surveillance.printed.map((text) => ['what it printed', text] as const),
    ...shown,
  ];
}
