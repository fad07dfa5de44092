/** Runs work one piece at a time, in the order that it was asked for. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  take<Value>(work: () => Promise<Value>): Promise<Value> {
    const turn = this.#last.then(work);
    this.#last = turn.catch(() => {});
    return turn;
  }
}

/** Runs long work to its end, with a pause after each step in which other things can happen. */
export async function withPauses<Value>(
  steps: Generator<void, Value>,
  pause: () => Promise<unknown>,
): Promise<Value> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await pause();
  }
}
