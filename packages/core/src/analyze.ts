import { canRead, type Evaluation } from './definitions/definition.ts';
import { Definitions } from './definitions/registry.ts';
import { chooseRule, foundNoUser, type Rule, type RuleOptions } from './definitions/rule.ts';
import { InputError } from './errors.ts';
import type { Evidence, SubjectEvidence } from './evidence/evidence.ts';
import { type Profile, profileOf } from './evidence/profile.ts';
import { formatList, quote } from './format.ts';
import { askedWindows, periodOf, ReportBuilder, type ReportOptions } from './report-builder.ts';
import type { Remark, Report } from './report.ts';
import { parseSettings } from './schema.ts';
import type { Scope } from './timeline/overrides.ts';
import { withTraffic } from './traffic/beside-availability.ts';

export interface AnalyzeOptions extends RuleOptions, ReportOptions {}

/** Refuses options that no evidence could make right, so that a caller can find out before a long read. */
export function checkOptions(options: AnalyzeOptions): void {
  const { definition: name, definitions = new Definitions(), settings = {}, from, to } = options;
  if (name !== undefined) parseSettings(definitions.get(name).settings, settings, name);
  if (from !== undefined && to !== undefined) periodOf(undefined, options);
  askedWindows(options);
}

/** Applies a definition to every subject in the evidence, and runs every analysis on what comes out. */
export function analyze(evidence: Evidence, options: AnalyzeOptions = {}): Report {
  checkOptions(options);
  const { span } = evidence;
  if (!span) throw new InputError('There are no observations to analyse.');
  const report = new ReportBuilder(span, options);
  const { subjects } = evidence;
  const profiles = subjects.map(profileOf);
  const named = options.definition && (options.definitions ?? new Definitions()).get(options.definition);
  const unread = profiles.filter(({ kinds }) => named && !canRead(named, kinds));
  // Where it can judge none, choosing the rule says why.
  const leftOut = new Set(unread.length < profiles.length ? unread : []);
  if (leftOut.size > 0) {
    const names = formatList(
      unread.map(({ subject }) => quote(subject.name)),
      5,
    );
    report.warn({
      code: 'not-judged',
      message: `${options.definition} cannot read the evidence of ${names}, which is left out.`,
    });
  }
  for (const [place, ofSubject] of subjects.entries()) {
    const profile = profiles[place];
    if (leftOut.has(profile)) continue;
    const { rule, evaluations } = evaluateBy(ofSubject, profile, report.period, options, report.warn);
    for (const evaluation of evaluations) report.add(ofSubject.subject, rule.definition, evaluation);
  }
  return report.finish();
}

export function evaluateBy(
  evidence: SubjectEvidence,
  profile: Profile,
  period: Scope,
  options: RuleOptions,
  warn: (warning: Remark) => void,
): { rule: Rule; evaluations: Evaluation[] } {
  const rule = chooseRule(profile, options, warn);
  const evaluations = rule.definition.evaluate(evidence, period, rule.settings);
  if (options.definition === undefined && foundNoUser(rule, evaluations)) {
    return evaluateBy(evidence, { ...profile, hasUsers: false }, period, options, warn);
  }
  const isOfCalls = profile.hasCalls && rule.definition.reads === 'attempt';
  return { rule, evaluations: isOfCalls ? withTraffic(evaluations, evidence.attempts, period) : evaluations };
}
