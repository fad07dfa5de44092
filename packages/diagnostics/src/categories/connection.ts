// X.737 §7.1: does a path sustain a stream? A reflector exercises both directions at once, and they are counted apart.
import { dscp, key, REFLECTOR_MODES, targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { type Fault, Path, Sender } from '@availkit/adapter-probes/tools';
import { type Direction, DIRECTIONS, ratio, SECOND, type SentPacket } from '@availkit/core';
import { choiceSetting, rateSetting } from '@availkit/core/settings';
import { between, defineCategory, failed, PASS, type Run, wholeNumber } from '../category.ts';
import { patternSetting, type Threshold, thresholdSetting } from '../patterns.ts';
import type { Verdict } from '../record.ts';

const IPV4_AND_UDP = 28;
/** A load test needs the far end's consent, which STAMP cannot give. */
const MOST = { packetRate: 1000, rate: 10e6 };
/** Further behind than this, it does not catch up in a burst. */
const LATEST = 100;

/** Between packets of so many IP octets, in milliseconds. */
export const spacingOf = (octets: number, bitsPerSecond: number): number =>
  (8 * SECOND * octets) / bitsPerSecond;

type Ways = Record<Direction, { sent: number; faulty: number; unplaced: number }>;

export const connection = defineCategory(
  'connection',
  {
    target: targetSetting(['stamp'], 'stamp'),
    family: TRANSPORT.family,
    key,
    dscp,
    direction: choiceSetting([...DIRECTIONS, 'both']).default('forward'),
    reflector: choiceSetting(REFLECTOR_MODES).default('auto'),
    duration: between('100ms', '24h').prefault('5s'),
    rate: rateSetting.refine((rate) => rate <= MOST.rate, 'expected at most 10Mbit/s').prefault('100kbit/s'),
    size: wholeNumber(44, 9000).default(548).describe('Of the UDP payload.'),
    pattern: patternSetting,
    wait: between('10ms', '1m').prefault('3s').describe('A packet that takes longer is lost.'),
    threshold: thresholdSetting,
  },
  {
    isIntrusive: true,
    check({ rate, size, key: own }, context) {
      if (spacingOf(size + IPV4_AND_UDP, rate) < SECOND / MOST.packetRate) {
        context.addIssue({
          code: 'custom',
          path: ['rate'],
          message: 'that is over 1,000 packets a second; lower it, or raise the size',
        });
      }
      if (own !== undefined && size < 112) {
        context.addIssue({ code: 'custom', path: ['size'], message: 'with a key, expected 112 or more' });
      }
    },
    targets: ({ target }) => [target],
    timeout: ({ duration, wait }) => 2 * duration + wait + 10 * SECOND,

    async exercise(given, run) {
      const { target, size, wait, duration, threshold } = given;
      const { vigil, figures } = run;
      const [address] = await run.trial.addressesOf(target, given.family);
      const path = new Path(['both', ...DIRECTIONS], {}, { ...given, slot: SECOND });
      let fault: Fault | undefined;
      let replies = 0;
      const listener = {
        count: (event: string) => (replies += Number(event === 'replies')),
        onFault: (own: Fault) => (fault ??= own),
      };
      const sender = await Sender.open({ ...given, address, port: target.port }, path, vigil, listener);
      run.trial.keep(() => sender.close());
      await run.begin();

      const spacing = spacingOf(size + IPV4_AND_UDP, given.rate);
      const planned = Math.ceil(duration / spacing);
      const judged = given.direction === 'both' ? DIRECTIONS : [given.direction];
      const ways: Ways = {
        forward: { sent: 0, faulty: 0, unplaced: 0 },
        backward: { sent: 0, faulty: 0, unplaced: 0 },
      };
      const verdictSoFar = (isLast: boolean): Verdict | undefined => {
        sender.settle(isLast ? Infinity : vigil.now() - wait - LATEST);
        add(path.take(isLast), ways, run);
        if (fault) throw fault;
        return judge(ways, judged, threshold, { planned, bits: 8 * size });
      };

      let awaited: SentPacket[] = [];
      let [due, checkedAt] = [vigil.now(), vigil.now()];
      for (let sent = 1; sent <= planned; sent++) {
        await run.pause(due - vigil.now());
        if (vigil.now() - due > LATEST) due = vigil.now();
        awaited.push(sender.send(due, (due += spacing)));
        Object.assign(figures, { durationSeconds: (sent * spacing) / SECOND, sent, replies });
        if (due - checkedAt < SECOND / 2) continue;
        checkedAt = due;
        awaited = awaited.filter(({ arrived, time }) => !arrived && time > due - wait - SECOND);
        const verdict = verdictSoFar(false);
        if (verdict?.outcome === 'fail') return verdict;
      }
      for (
        const until = vigil.now() + wait;
        vigil.now() < until && awaited.some(({ arrived }) => !arrived);
      ) {
        await run.pause(10);
      }
      figures.replies = replies;
      const verdict = verdictSoFar(true);
      for (const direction of judged) {
        run.report(direction, {
          sent: ways[direction].sent,
          erroredUnits: ways[direction].faulty - ways[direction].unplaced,
          lostEitherWay: ways[direction].unplaced || null,
        });
      }
      return replies === 0 ? failed('no reply') : (verdict ?? PASS);
    },
  },
);

function add(written: ReturnType<Path['take']>, ways: Ways, { figures }: Run): void {
  for (const [{ labels }, transfers] of written) {
    const way = ways[labels.direction as Direction] as Ways[Direction] | undefined;
    if (!way) continue;
    for (const { sent = 0, lost = 0, errored = 0, unplaced = 0 } of transfers) {
      way.sent += sent;
      way.faulty += lost + errored;
      way.unplaced += unplaced;
    }
    figures[`${labels.direction}ErrorRatio`] = ratio(way.faulty - way.unplaced, way.sent);
    if (way.unplaced > 0) figures.lostEitherWay = way.unplaced;
  }
}

function judge(
  ways: Ways,
  judged: readonly Direction[],
  threshold: Threshold,
  { planned, bits }: { planned: number; bits: number },
): Verdict | undefined {
  const isOver = (units: number): boolean => threshold({ units, bits: units * bits, planned });
  const surely = judged.find((direction) => isOver(ways[direction].faulty - ways[direction].unplaced));
  if (surely) return failed(`error threshold exceeded ${surely}`);
  // However the rest is shared out, one of the two ways has half.
  const inAll = ways.forward.faulty + ways.backward.faulty - ways.forward.unplaced;
  if (judged.length === 2 && isOver(Math.ceil(inAll / 2))) return failed('error threshold exceeded');
  if (!judged.some((direction) => isOver(ways[direction].faulty))) return undefined;
  return {
    outcome: 'inconclusive',
    cause: 'packets were lost, and nothing shows on which way; say that the reflector is stateful, if it is',
  };
}
