// X.737 §7.8: a null test of the machinery itself.
import { SECOND } from '@availkit/core';
import { between, defineCategory, PASS } from '../category.ts';

export const infrastructure = defineCategory(
  'infrastructure',
  { step: between('1ms', '1h').optional().describe('Before each of its three transitions.') },
  {
    lead: ({ step = 0 }) => step,
    timeout: ({ step = 0 }) => 3 * step + 5 * SECOND,

    async exercise({ step }, run) {
      run.report('transition', { state: 'initializing' });
      await run.pause(step);
      await run.begin();
      run.report('transition', { state: 'testing' });
      run.controls.suspend();
      run.controls.resume();
      await run.pause(step);
      run.report('transition', { state: 'terminating' });
      return PASS;
    },
  },
);
