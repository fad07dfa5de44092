// Rows of the Frame Relay and X.25 MIBs.
const [INTEGER, TEXT, COUNTER, GAUGE, TICKS, COUNTER64] = [2, 4, 65, 66, 67, 70];

const row = (entry, index, values, types) =>
  Object.fromEntries(
    Object.entries(values).map(([column, value]) => [
      `1.3.6.1.2.1.${entry}.${column}.${index}`,
      [typeof value === 'bigint' ? COUNTER64 : (types[column] ?? COUNTER), value],
    ]),
  );

/** The interface Se0, at index 3. */
export const serial = (ticks, values = {}) => ({
  '1.3.6.1.2.1.1.3.0': [TICKS, ticks],
  ...row('2.2.1', 3, { 2: 'Se0', 7: 1, 8: 1, ...values }, { 2: TEXT, 7: INTEGER, 8: INTEGER }),
});

export const management = (status) => row('10.32.1.1', 3, { 11: status }, { 11: INTEGER });

export const circuit = (dlci, values = {}) =>
  row(
    '10.32.2.1',
    `3.${dlci}`,
    { 3: 2, 6: 0, 8: 0, 10: 5, 11: 5, 14: 64_000, ...values },
    { 3: INTEGER, 10: TICKS, 11: TICKS, 14: INTEGER },
  );

export const serviceLevel = (dlci, values = {}, purgedAt = 5) => ({
  ...row('95.1.1.1', `3.${dlci}.2.8`, { 4: 1, 11: purgedAt }, { 4: INTEGER, 11: TICKS }),
  ...row('95.1.3.1', `3.${dlci}.2.8`, { 2: 0, 3: 0, 4: 0, 5: 0, 18: 0, ...values }, { 18: TICKS }),
});

export const packetLayer = (values = {}) => ({
  ...row('10.5.2.1', 3, { 21: 1 }, { 21: INTEGER }),
  ...row(
    '10.5.3.1',
    3,
    { 4: 0, 6: 0, 8: 0, 11: 0, 12: 0, 14: 0, 15: 1, 16: 0, 17: 1, ...values },
    { 15: GAUGE, 16: GAUGE, 17: GAUGE },
  ),
});
