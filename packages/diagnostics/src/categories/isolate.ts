// Fault isolation, in the order of X.737 Annex I: the machinery, this host, the links, the edge, and the whole service.
import {
  checkUse,
  key,
  SERVICE_SCHEMES,
  shown,
  type Target,
  targetSetting,
  urlOf,
  USE,
} from '@availkit/adapter-probes/settings';
import { MINUTE, parseSettings, SECOND } from '@availkit/core';
import { credentialSettings } from '@availkit/adapter-snmp';
import * as z from 'zod';
import { between, defineCategory, failed, PASS, type Request, type Run } from '../category.ts';
import { hasBegun, type TestRecord, type Verdict } from '../record.ts';
import { connectivity, REACHABLE } from './connectivity.ts';
import { infrastructure } from './infrastructure.ts';
import { loopback } from './loopback.ts';
import { selfTest } from './self-test.ts';

/** A server's store and adapters have no bearing on what a test sees. */
const PROBER_PHASES = ['clock', 'scheduling', 'sockets'];

const isBad = (record: TestRecord): boolean =>
  hasBegun(record) && ['fail', 'timed-out'].includes(record.outcome!);

export const isolate = defineCategory(
  'isolate',
  {
    target: targetSetting(REACHABLE, 'tcp'),
    via: z
      .array(targetSetting(REACHABLE, 'tcp'))
      .max(20)
      .default([])
      .describe('Points on the way that answer, nearest first.'),
    edge: targetSetting(['stamp', 'udp'], 'stamp')
      .optional()
      .describe('A reflector or an echo beside the target.'),
    stepTimeout: between('10ms', '10m').prefault('5s'),
    key,
    snmp: credentialSettings.optional(),
    ...USE,
  },
  {
    check: checkUse,
    targets: ({ target, via, edge }) => [target, ...via, edge],
    timeout: ({ via, stepTimeout }) => (via.length + 2) * stepTimeout + MINUTE,

    async exercise(given, run) {
      const { target, via, family, ca, insecure, stepTimeout } = given;
      const timeout = `${stepTimeout}ms`;
      const part = (
        step: number,
        { category, schema }: Request,
        settings: object = {},
      ): Promise<TestRecord> =>
        perform(step, run, parseSettings(schema, { category, ...settings }, category));
      const reach = (point: Target): Promise<TestRecord> =>
        part(3, connectivity, {
          target: urlOf(point),
          timeout,
          family,
          ca,
          insecure,
          key: given.key,
          snmp: given.snmp,
        });
      const found = (faultAt: string, cause: string): Verdict => (
        (run.figures.faultAt = faultAt),
        faultAt === 'prober' ? { outcome: 'inconclusive', cause } : failed(cause)
      );
      const atProber = ({ cause }: TestRecord): Verdict =>
        found('prober', `The fault is at the prober, so nothing can be said of the target: ${cause}.`);
      await run.begin();

      for (const [place, request] of [infrastructure, selfTest].entries()) {
        const own = await part(place + 1, request, request === selfTest ? { phases: PROBER_PHASES } : {});
        if (own.outcome !== 'pass') return atProber(own);
      }
      const onTheWay: TestRecord[] = [];
      for (const point of via) onTheWay.push(await reach(point));
      const link = await reach(target);
      if (link.outcome !== 'pass') {
        return isBad(link) ? found(...placeOf(link, onTheWay, target)) : atProber(link);
      }
      for (const point of onTheWay.filter(isBad)) {
        run.warn(`${point.target} failed (${point.cause}), though the target beyond it can be reached.`);
      }

      const edge = given.edge ?? (target.scheme === 'stamp' ? target : undefined);
      const train = {
        count: 50,
        interval: '10ms',
        loopbackTimeout: `${Math.min(SECOND, stepTimeout)}ms`,
        tolerateLoss: true,
        threshold: '4%',
      };
      const loop =
        edge && (await part(4, loopback, { ...train, target: urlOf(edge), family, key: given.key }));
      const use = Object.fromEntries(Object.entries(given).filter(([name]) => name in USE));
      const isService = SERVICE_SCHEMES.some((scheme) => scheme === target.scheme);
      const whole = isService
        ? await part(5, selfTest, { ...use, target: urlOf(target), timeout })
        : undefined;

      // A service that answers wrongly is at fault whatever the path does. One that is silent may be the path's victim.
      if (whole?.outcome === 'fail' || (whole && isBad(whole) && !(loop && isBad(loop)))) {
        return found('service', `The fault is in the service. It can be reached, and then: ${whole.cause}.`);
      }
      if (loop && isBad(loop)) {
        return found(
          'edge',
          `The fault is on the path to ${loop.target}, which loses or damages packets: ${loop.cause}.`,
        );
      }
      const unsure = [loop, whole].find((each) => each && each.outcome !== 'pass');
      if (unsure) return atProber(unsure);
      run.figures.faultAt = null;
      return PASS;
    },
  },
);

async function perform(step: number, run: Run, test: Parameters<Run['perform']>[0]): Promise<TestRecord> {
  const record = await run.perform(test);
  const { category, target, outcome, cause } = record;
  run.report('step', {
    step,
    category,
    ...(target && { target }),
    outcome: outcome!,
    ...(cause && outcome !== 'timed-out' && { cause }),
  });
  return record;
}

function placeOf(
  { cause = '' }: TestRecord,
  onTheWay: readonly TestRecord[],
  target: Target,
): [faultAt: string, cause: string] {
  if (cause === 'no such name') return ['name', `The fault is in the name ${target.host}: ${cause}.`];
  if (cause.startsWith('TLS')) {
    return [
      'tls',
      `The fault is in the target's TLS. It takes connections, and then: ${cause.slice('TLS: '.length)}.`,
    ];
  }
  if (cause === 'connection refused') {
    return [
      'port',
      `The fault is at the target. Its host answers, but nothing takes port ${target.port}, or a firewall refuses it.`,
    ];
  }
  if (!/timed out|unreachable|prohibited/.test(cause)) {
    return ['service', `The fault is in the service: ${cause}.`];
  }
  // A refusal shows as well as an answer does that a point can be reached.
  const lastGood = onTheWay.findLastIndex(
    (each) => each.outcome === 'pass' || each.cause === 'connection refused',
  );
  const [from, to] = [
    onTheWay[lastGood]?.target ?? 'this host',
    onTheWay.slice(lastGood + 1).find(isBad)?.target ?? shown(target),
  ];
  return ['path', `The fault is between ${from} and ${to}, or is that one's host: ${cause}.`];
}
