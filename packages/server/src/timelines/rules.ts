import {
  chooseRule,
  Definitions,
  formatDuration,
  isInputError,
  type Period,
  type Profile,
  type Remark,
  type Rule,
  type RuleOptions,
  SECOND,
  stretchRuleOf,
  type Subject,
} from '@availkit/core';
import type { EvidenceRange } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';

const definitions = new Definitions();

/** Whether a rule matches a subject and can read its evidence. */
export function suits({ subjects, definition }: ConfiguredRule, { subject, kinds }: Profile): boolean {
  const labels: Record<string, string> = { ...subject.labels, subject: subject.name };
  return (
    Object.entries(subjects).every(([key, value]) => labels[key] === value) &&
    kinds.includes(definitions.get(definition).reads)
  );
}

/** What the configuration says of a subject: the first rule that suits it. */
function configuredFor(profile: Profile, rules: readonly ConfiguredRule[]): RuleOptions {
  const found = rules.find((rule) => suits(rule, profile));
  // With no name, the success ratio stands in while no attempt has a user.
  const standsIn = found?.definition === 'user-uptime' && !profile.hasUsers;
  return { definitions, definition: standsIn ? undefined : found?.definition, settings: found?.settings };
}

/** Throws `InputError` if nothing can judge the subject. */
export function ruleFor(
  profile: Profile,
  rules: readonly ConfiguredRule[],
  asked: RuleOptions = {},
  warn: (warning: Remark) => void = () => {},
): Rule {
  const configured = configuredFor(profile, rules);
  const isAnother = asked.definition !== undefined && asked.definition !== configured.definition;
  const settings = { ...(!isAnother && configured.settings), ...asked.settings };
  const rule = chooseRule(
    profile,
    { definitions, definition: asked.definition ?? configured.definition, settings },
    warn,
  );
  // Whether the evidence is an outage list is a fact about all of it, and the definition is shown a part at a time.
  const parsed = rule.settings as { unlisted?: string };
  return parsed.unlisted === 'auto' && profile.hasUpOrSample
    ? { ...rule, settings: { ...parsed, unlisted: 'unknown' } }
    : rule;
}

export function keptRuleFor(profile: Profile, rules: readonly ConfiguredRule[]): Rule | undefined {
  try {
    return ruleFor(profile, rules);
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** The evidence of a period that a rule reads. */
export function readBy({ definition, settings }: Rule, subject: Subject, period: Period): EvidenceRange {
  return { subject, kind: definition.reads, level: (settings as { level?: string }).level, period };
}

/** Equal for rules that the same stored timeline serves. */
export function methodOf(rule: Rule | undefined): string {
  if (!rule) return 'no definition';
  if (rule.definition.reads !== 'attempt') return `${rule.definition.name} ${JSON.stringify(rule.settings)}`;
  const { cutoff, labelling } = stretchRuleOf(rule);
  return `cutoff ${cutoff % 60_000 === 0 ? formatDuration(cutoff / SECOND) : `${cutoff} ms`}, labelling ${labelling}`;
}
