// An adapter that writes as fast as its host takes. It counts a round's time itself, after one to warm up.
const SHAPES = {
  /** As a poller: one transfer for each of 1,000 subjects, together. */
  polls: (time) =>
    Array.from({ length: 1000 }, (_, link) => [
      `link ${link}`,
      [{ kind: 'transfer', time, end: time + 1000, sent: 1000 + link, lost: link % 3 }],
    ]),
  /** As a reader of history: 1,000 samples of one subject. */
  samples: (time) => [
    [
      'pump',
      Array.from({ length: 1000 }, (_, step) => ({
        kind: 'state',
        time: time + step,
        state: step % 50 ? 'up' : 'down',
      })),
    ],
  ],
  /** As a receiver of requests: a batch of 10,000 attempts by 1,000 users. */
  attempts(time) {
    const column = (Type, valueAt) => new Type(10_000).map((_, row) => valueAt(row));
    const user = { codes: column(Int32Array, (row) => row % 1000), values: USERS };
    const batch = {
      kind: 'attempt',
      length: 10_000,
      time: column(Float64Array, (row) => time + row / 10),
      outcome: column(Uint8Array, (row) => (row % 97 ? 0 : 2)),
      user,
    };
    return [['shop', [batch]]];
  },
  /** The worst case: each write is one observation, and waits for the last. */
  singly: (time) => [['pump', [{ kind: 'state', time, state: 'up' }]]],
};
const USERS = Array.from({ length: 1000 }, (_, user) => `user ${user}`);

export const SHAPE_NAMES = Object.keys(SHAPES);

export const firehose = {
  name: 'firehose',
  config: { '~standard': { validate: (value) => ({ value }) } },
  async run({ config: { shape, seconds }, sink, log }) {
    let time = Date.now() - 86_400_000;
    const rate = async (length) => {
      const began = performance.now();
      let rows = 0;
      while (performance.now() - began < 1000 * length) {
        const writes = SHAPES[shape]((time += 1000));
        const receipts = await Promise.all(
          writes.map(([name, observations]) => sink.write({ name, labels: {} }, observations)),
        );
        if (receipts.some(({ refused }) => refused > 0)) throw new Error('Some were refused.');
        rows += writes.length * (writes[0][1][0].length ?? writes[0][1].length);
      }
      return (1000 * rows) / (performance.now() - began);
    };
    await rate(2);
    log(`rate ${await rate(seconds)}`);
  },
};

export default { apiVersion: 1, adapters: [firehose] };
