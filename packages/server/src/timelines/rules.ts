import {
  canRead,
  chooseRule,
  Definitions,
  formatDuration,
  isCustom,
  isInputError,
  isJudgedInParts,
  type Period,
  type Profile,
  type Remark,
  type Rule,
  type RuleOptions,
  SECOND,
  stretchRuleOf,
  type Subject,
} from '@availkit/core';
import { isMatch } from '@availkit/core/agreements';
import type { EvidenceRange } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';

/** Whether a rule's timeline is kept as sums of attempts. Any other is kept as stretches. */
export function sumsAttempts({ definition }: Rule): boolean {
  return definition.reads === 'attempt' && !isCustom(definition) && !isJudgedInParts(definition);
}

/** Whether a rule matches a subject and can read its evidence. */
export function suits({ subjects, definition }: ConfiguredRule, { subject, kinds }: Profile): boolean {
  return isMatch(subjects, subject) && canRead(new Definitions().get(definition), kinds);
}

/**
 * Gives each subject's rule: what is asked for, on top of the first in the configuration that suits it. Like subjects
 * share one, which is worked out once. It throws `InputError` if nothing can judge the subject.
 */
export function ruleFinder(
  rules: readonly ConfiguredRule[],
  asked: RuleOptions = {},
  warn: (warning: Remark) => void = () => {},
): (profile: Profile) => Rule {
  const shared = new Map<string, Rule>();
  return (profile) => {
    const { subject, kinds, hasUsers, summed, hasUpOrSample } = profile;
    const place = rules.findIndex((rule) => suits(rule, profile));
    const likeness = `${place} ${subject.suggests} ${kinds.join()} ${hasUsers} ${summed} ${hasUpOrSample}`;
    if (shared.has(likeness)) return shared.get(likeness)!;
    // A warning may name its subject.
    let canShare = true;
    const rule = ruleFor(profile, rules[place], asked, (warning) => {
      canShare = false;
      warn(warning);
    });
    if (canShare) shared.set(likeness, rule);
    return rule;
  };
}

function ruleFor(
  profile: Profile,
  found: ConfiguredRule | undefined,
  asked: RuleOptions,
  warn: (warning: Remark) => void,
): Rule {
  // With no name, the success ratio stands in while no attempt has a user.
  const configured = found?.definition === 'user-uptime' && !profile.hasUsers ? undefined : found?.definition;
  const isAnother = asked.definition !== undefined && asked.definition !== configured;
  const settings = { ...(!isAnother && found?.settings), ...asked.settings };
  const rule = chooseRule(profile, { definition: asked.definition ?? configured, settings }, warn);
  // Whether the evidence is an outage list is a fact about all of it, and the definition is shown a part at a time.
  const parsed = rule.settings as { unlisted?: string };
  return parsed.unlisted === 'auto' && profile.hasUpOrSample
    ? { ...rule, settings: { ...parsed, unlisted: 'unknown' } }
    : rule;
}

/** Gives the rule that each subject's timeline is kept by, if any can judge it. */
export function keptRuleFinder(rules: readonly ConfiguredRule[]): (profile: Profile) => Rule | undefined {
  const find = ruleFinder(rules);
  return (profile) => {
    try {
      return find(profile);
    } catch (error) {
      if (isInputError(error)) return undefined;
      throw error;
    }
  };
}

/** The evidence of a period that a rule reads. */
export function readBy({ definition, settings }: Rule, subject: Subject, period: Period): EvidenceRange {
  return { subject, kind: definition.reads, level: (settings as { level?: string }).level, period };
}

const methods = new WeakMap<Rule, string>();

/** Equal for rules that the same stored timeline serves. */
export function methodOf(rule: Rule | undefined): string {
  if (!rule) return 'no definition';
  if (!methods.has(rule)) methods.set(rule, describeMethod(rule));
  return methods.get(rule)!;
}

function describeMethod(rule: Rule): string {
  const { definition, settings } = rule;
  if (isCustom(definition)) return `${definition.name} ${definition.method(settings)}`;
  if (!sumsAttempts(rule)) {
    return `${definition.name} ${JSON.stringify(isJudgedInParts(definition) ? definition.method(settings) : settings)}`;
  }
  const { cutoff, labelling } = stretchRuleOf(rule);
  return `cutoff ${cutoff % 60_000 === 0 ? formatDuration(cutoff / SECOND) : `${cutoff} ms`}, labelling ${labelling}`;
}
