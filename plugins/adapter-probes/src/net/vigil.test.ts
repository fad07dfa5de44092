import { afterEach, expect, test, vi } from 'vitest';
import { Vigil } from './vigil.ts';

afterEach(() => vi.restoreAllMocks());

test('the clock is set right, at whichever reading the program is put off the processor', () => {
  // The date turns some eight readings in.
  const origin = 1_700_000_000_000.992;
  for (let interrupted = 1; interrupted <= 20; interrupted++) {
    let [elapsed, readings] = [0, 0];
    const read = () => (elapsed += ++readings === interrupted ? 2.6 : 0.001);
    vi.spyOn(performance, 'now').mockImplementation(read);
    vi.spyOn(Date, 'now').mockImplementation(() => Math.floor(origin + read()));
    const vigil = new Vigil();
    const error = vigil.at(0) - origin;
    vigil.close();
    vi.restoreAllMocks();
    expect(Math.abs(error), `reading ${interrupted}`).toBeLessThan(0.01);
  }
});
