// The double dangerous bridge of ITU-T X.144 Annex A, which says whether frames keep their contract.

/** When a frame's first and last bits passed a boundary. */
export interface Crossing {
  readonly first: number;
  readonly last: number;
  readonly bits: number;
}

/**
 * Of frames of one class, in the order in which they passed: those that put more than `burst` bits into a window
 * (t − `window`, t], by their first bits or by their last. Such a frame is then left out of both sums.
 */
export function nonConforming<Frame extends Crossing>(
  frames: readonly Frame[],
  burst: number,
  window: number,
): Frame[] {
  const kept: Frame[] = [];
  const bridges = (['first', 'last'] as const).map((edge) => ({ edge, oldest: 0, load: 0 }));
  return frames.filter((frame) => {
    for (const bridge of bridges) {
      while (bridge.oldest < kept.length && kept[bridge.oldest][bridge.edge] <= frame[bridge.edge] - window) {
        bridge.load -= kept[bridge.oldest++].bits;
      }
    }
    if (bridges.some(({ load }) => load + frame.bits > burst)) return true;
    for (const bridge of bridges) bridge.load += frame.bits;
    kept.push(frame);
    return false;
  });
}
