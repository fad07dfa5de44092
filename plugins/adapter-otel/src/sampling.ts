const RANGE = 2 ** 56;

/**
 * How many spans a sampled one stands for: the adjusted count of the threshold `ot=th:…` in its trace state.
 * A span with no threshold may have been sampled too, but nothing says so, and it counts once.
 */
export function weightOf(traceState: string): number {
  const threshold = /(?:^|,)\s*ot=(?:[^,]*;)?th:([0-9a-f]{1,14})\s*(?:[;,]|$)/.exec(traceState)?.[1];
  return threshold ? RANGE / Number(BigInt(RANGE) - BigInt(`0x${threshold.padEnd(14, '0')}`)) : 1;
}
