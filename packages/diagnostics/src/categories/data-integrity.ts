// X.737 §7.3: do data come back as they were sent?
import { targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { exchange, Fault } from '@availkit/adapter-probes/tools';
import { SECOND } from '@availkit/core';
import { between, defineCategory, failed, PASS, type Run, wholeNumber } from '../category.ts';
import { type Loop, type Looping, openLoop } from '../loop.ts';
import { compare, patternSetting, sampleOf } from '../patterns.ts';

export const dataIntegrity = defineCategory(
  'data-integrity',
  {
    target: targetSetting(['tcp', 'tls', 'udp', 'http', 'https'], 'tcp'),
    ...TRANSPORT,
    pattern: patternSetting,
    size: wholeNumber(1, 65_000).default(512),
    count: wholeNumber(1, 1000).default(1),
    maxRoundTrip: between('1ms', '1h').optional().describe('A.3: an exchange that takes longer fails.'),
  },
  {
    isIntrusive: true,
    targets: ({ target }) => [target],
    timeout: ({ count, maxRoundTrip = 0 }) => 5 * SECOND + count * Math.max(SECOND, maxRoundTrip),

    async exercise(given, run) {
      const { figures, trial } = run;
      const loop = given.target.scheme.startsWith('http') ? webLoop(given, run) : await openLoop(given, run);
      if (trial.events.connected) {
        figures.establishmentSeconds = (trial.events.connected - trial.events.connecting!) / SECOND;
      }
      await run.begin();
      for (let unit = 1, total = 0; unit <= given.count; unit++) {
        await run.pause();
        const returned = await loop.once(given.maxRoundTrip);
        if (!returned) return failed(`unit ${unit} was not back within its threshold`);
        const { took, back } = returned;
        const { bitErrors, bits, firstBadOffset } = compare(loop.data, back!);
        Object.assign(figures, { units: unit, exchangeSeconds: (total += took) / SECOND, bitErrors });
        if (bitErrors > 0) {
          // So that the samples hold the first difference.
          const from = firstBadOffset! - (firstBadOffset! % 32);
          Object.assign(figures, {
            bitErrorRatio: bitErrors / bits,
            firstBadOffset,
            sent: sampleOf(loop.data.subarray(from)),
            received: sampleOf(back!.subarray(from)),
          });
          return failed('the data came back changed');
        }
      }
      return PASS;
    },
  },
);

/** The far end answers a POST with its body. */
function webLoop(looping: Looping, { trial }: Run): Loop {
  const data = looping.pattern(looping.size);
  const asked = {
    target: looping.target,
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body: data,
    keepsBody: true,
    mostMegabytes: 1,
  };
  return {
    data,
    async once(limit = Infinity) {
      const { status, body, at } = await exchange(asked, looping, trial);
      if (status < 200 || status > 299) throw new Fault('incorrect', `HTTP ${status}`);
      const took = at.lastByte - at.request;
      return took <= limit ? { took, back: body } : undefined;
    },
  };
}
