import * as z from 'zod';
import { X137_PORTIONS } from '../../definitions/criteria/portions.ts';
import { QOS_CLASSES, QOS_LIMITS } from '../../definitions/transfer/qos-classes.ts';
import { formatList, isRatioParameter, nameOfParameter } from '../../format.ts';
import { faultsIn } from '../../schema.ts';
import {
  choiceSetting,
  durationSetting,
  minutesSetting,
  numberSetting,
  parseRatio,
  ratioSetting,
  settingsObject,
  textSetting,
} from '../../settings.ts';
import { HOUR, parseDuration, SECOND } from '../../time/duration.ts';
import type { Demand, LimitPoint, Objective } from '../terms.ts';
import { checkedRule, definitionSetting, targetSetting, textOf } from './settings.ts';

/** Where 1% is as likely as 100%, a bare 1 is refused. */
const smallRatio = z
  .union([z.string(), z.number()], { error: 'expected a percentage such as 10%' })
  .refine((given) => Number(given) !== 1, '1 could be 1% or 100%; write which')
  .pipe(ratioSetting);

export const credit = smallRatio.describe('A share of the charge.');

const length = textSetting('a duration with its unit, such as 30m', (text) =>
  parseDuration(text) >= 0 ? parseDuration(text) : text === '0' ? 0 : undefined,
);
const limit = z.union([z.string(), z.number()], { error: 'expected a number' });
const count = numberSetting.pipe(z.int('expected a whole number').min(0));

const line = z
  .array(
    settingsObject({
      outagesLongerThan: durationSetting,
      share: smallRatio.refine(Boolean, 'a line on log axes cannot reach 0'),
    }),
  )
  .min(2, 'a line needs two points or more')
  .refine(
    (points) =>
      points.every(
        (point, index) =>
          index === 0 ||
          (point.outagesLongerThan > points[index - 1].outagesLongerThan &&
            point.share <= points[index - 1].share),
      ),
    'along a line the lengths must rise, and the shares must not',
  );

const written = settingsObject({
  name: textOf('a name').optional(),
  availability: targetSetting.optional(),
  window: minutesSetting.optional().describe('The availability is that of the worst window of this length.'),
  outagesLongerThan: length.optional(),
  share: smallRatio.optional().describe('The most of the time that such outages may take.'),
  line: line.optional().describe('Points of a downtime-frequency limit, joined straight on log-log axes.'),
  parameter: textOf('the name of a parameter').optional(),
  atMost: limit.optional(),
  atLeast: limit.optional(),
  qosClass: choiceSetting(QOS_CLASSES)
    .refine((name) => name !== '5', 'class 5 has no objectives')
    .optional()
    .describe("Short for each of the class's limits on the parameters of y1540."),
  x137: choiceSetting(Object.keys(X137_PORTIONS) as (keyof typeof X137_PORTIONS)[])
    .optional()
    .describe('Short for the availability and the mtbso of a type of portion in X.137 Table 3.'),
  outages: count.optional().describe('The most outages.'),
  longestOutage: length.optional(),
  meanTimeToRestore: durationSetting.optional(),
  meanTimeBetweenOutages: durationSetting.optional(),
  mtbso: durationSetting
    .optional()
    .describe(
      'The least mean time between service outages. With no outage, it takes that much available time.',
    ),
  minimumCoverage: smallRatio.optional().describe('With evidence for less of the time, nothing is met.'),
  minimumAttempts: count.optional().describe('With fewer, there is no verdict.'),
  threshold: z
    .looseObject({})
    .transform((settings, context) => checkedRule({ definition: 'threshold', settings }, context))
    .optional()
    .describe('Short for the definition threshold with these settings.'),
  definition: definitionSetting.optional(),
  credit: credit.optional(),
});

type Written = z.output<typeof written>;

/** The key that makes each kind of objective, and the others that go with it. */
const KINDS: Partial<Record<keyof Written, (keyof Written)[]>> = {
  availability: ['window'],
  outagesLongerThan: ['share'],
  line: [],
  parameter: ['atMost', 'atLeast'],
  qosClass: [],
  x137: [],
  outages: [],
  longestOutage: [],
  meanTimeToRestore: [],
  meanTimeBetweenOutages: [],
  mtbso: [],
  minimumCoverage: [],
  minimumAttempts: [],
};

type Complain = (message: string, key?: string) => never;

/** One that is written may stand for several. */
export const objective = written.transform((given, context): (Omit<Objective, 'place'> & Demand)[] => {
  const complain: Complain = (message, key) => {
    context.addIssue({ code: 'custom', message, path: key ? [key] : [] });
    return z.NEVER;
  };
  const has = (key: string): boolean => given[key as keyof Written] !== undefined;
  const kinds = Object.keys(KINDS).filter(has);
  if (kinds.length === 0) return complain(`an objective needs one of ${Object.keys(KINDS).join(', ')}`);
  if (kinds.length > 1) return complain(`${formatList(kinds)} are separate objectives; begin each with "- "`);
  for (const [kind, keys] of Object.entries(KINDS)) {
    const stray = kind !== kinds[0] && keys.find(has);
    if (stray) {
      return complain(`this goes with ${kind}${kind === 'parameter' ? ', or inside threshold' : ''}`, stray);
    }
  }
  if (has('threshold') && has('definition')) return complain('give a threshold or a definition, not both');
  const { name, credit, threshold, definition, qosClass, x137 } = given;
  if (x137 !== undefined) {
    if (credit !== undefined) {
      return complain(
        'a portion has two limits; to give one a credit, write it as availability or mtbso',
        'credit',
      );
    }
    const { availability, mtbsoHours } = X137_PORTIONS[x137];
    return [{ availability }, { mtbso: mtbsoHours * HOUR }].map((each) => ({
      ...demandOf(each, complain),
      name: name ?? `X.137 ${x137}`,
      rule: threshold ?? definition,
    }));
  }
  if (qosClass === undefined) {
    return [{ ...demandOf(given, complain), name, credit, rule: threshold ?? definition }];
  }
  if (credit !== undefined) {
    return complain('a class has several limits; to give one a credit, write it as a parameter', 'credit');
  }
  return Object.entries(QOS_LIMITS[qosClass]).map(([parameter, target]) => ({
    ...{ kind: 'parameter', parameter, target, isMost: true, rule: definition },
    name: `${name ?? `Class ${qosClass}`}: ${nameOfParameter(parameter)}`,
  }));
});

function demandOf(given: Written, complain: Complain): Demand {
  const { availability: target, window, outagesLongerThan, share, parameter, atMost, atLeast } = given;
  if (target !== undefined) {
    return window ? { kind: 'window', target, window } : { kind: 'availability', target };
  }
  if (given.line) {
    const points = given.line.map((point): LimitPoint => ({
      longerThan: point.outagesLongerThan,
      share: point.share,
    }));
    return { kind: 'frequency', points };
  }
  if (outagesLongerThan !== undefined) {
    if (share === undefined) {
      return complain('say what share of the time they may take, such as share: 0.01%');
    }
    return { kind: 'frequency', points: [{ longerThan: outagesLongerThan, share }] };
  }
  if (given.minimumCoverage !== undefined) return { kind: 'coverage', target: given.minimumCoverage };
  if (given.minimumAttempts !== undefined) return { kind: 'attempts', target: given.minimumAttempts };
  if (given.outages !== undefined) {
    return { kind: 'parameter', parameter: 'outageCount', target: given.outages, isMost: true };
  }
  for (const key of ['longestOutage', 'meanTimeToRestore', 'meanTimeBetweenOutages', 'mtbso'] as const) {
    if (given[key] === undefined) continue;
    const isMost = key === 'longestOutage' || key === 'meanTimeToRestore';
    return { kind: 'parameter', parameter: `${key}Seconds`, target: given[key] / SECOND, isMost };
  }
  if ((atMost === undefined) === (atLeast === undefined)) return complain('give either atMost or atLeast');
  const key = atMost === undefined ? 'atLeast' : 'atMost';
  const limitOf = limitSetting(parameter!);
  const [fault] = faultsIn(limitOf, given[key], key);
  if (fault) return complain(fault.message, key);
  return {
    kind: 'parameter',
    parameter: parameter!,
    target: limitOf.parse(given[key]),
    isMost: key === 'atMost',
  };
}

function limitSetting(parameter: string): z.ZodType<number> {
  if (isRatioParameter(parameter)) return smallRatio;
  if (parameter.endsWith('Seconds')) {
    return textSetting('a duration such as 50ms, or a number of seconds', (text) =>
      [parseDuration(text) / SECOND, text.endsWith('%') ? NaN : parseRatio(text)].find(
        (seconds) => seconds >= 0,
      ),
    );
  }
  return numberSetting;
}
