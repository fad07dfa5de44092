// Results that share a label, taken together.
import { groupOf } from './analyses/groups.ts';
import { networkOf } from './analyses/network.ts';
import type { Evaluation, Pooled } from './definitions/definition.ts';
import type { Group, Result } from './report.ts';
import { compareText, type Subject } from './subject.ts';

/** The label whose results are the destinations of one source. */
const GROUP = 'group';

interface Pool {
  readonly label: string;
  readonly members: Pooled[];
}

export class Pools {
  readonly #byKey = new Map<string, Pool>();
  readonly #networks = new Map<string, Pooled[]>();

  add(result: Result, evaluation: Evaluation): void {
    const { labels, definition, period, verdict } = result;
    if (evaluation.network !== undefined) {
      const key = JSON.stringify([evaluation.network, definition.name, verdict?.agreement, period]);
      if (!this.#networks.get(key)?.push({ result, evaluation })) {
        this.#networks.set(key, [{ result, evaluation }]);
      }
    }
    for (const label of evaluation.pooling?.by ?? (evaluation.destination ? [GROUP] : [])) {
      if (!Object.hasOwn(labels, label)) continue;
      const key = JSON.stringify([label, labels[label], definition.name, verdict?.agreement, period]);
      const member = { result, evaluation };
      if (!this.#byKey.get(key)?.members.push(member)) this.#byKey.set(key, { label, members: [member] });
    }
  }

  /** Of each pool of two or more. An agreement judges only its own subjects, so under one a pool is no result. */
  finish(resultOf: (subject: Subject, like: Result, pooled: Evaluation) => Result): {
    results: Result[];
    groups: Group[];
  } {
    const [results, groups]: [Result[], Group[]] = [[], []];
    for (const [, { label, members }] of [...this.#byKey].sort(([a], [b]) => compareText(a, b))) {
      if (members.length < 2) continue;
      members.sort((a, b) => compareText(a.result.subject, b.result.subject));
      const [{ result: first, evaluation }] = members;
      const value = first.labels[label];
      const pooled = evaluation.pooling?.pool(members, label);
      if (pooled && !first.verdict) {
        const subject = {
          name: label === GROUP ? `${value}->all` : `all->${value}`,
          labels: { [label]: value },
        };
        results.push({
          ...resultOf(subject, first, pooled),
          members: members.map(({ result }) => result.subject),
        });
      }
      if (label !== GROUP) continue;
      const { parameters, destinations } = groupOf(
        members.map(({ result: { subject, availability }, evaluation: own }) => ({
          ...own.destination,
          subject,
          availability,
        })),
      );
      groups.push({
        ...headOf(value, first),
        parameters: { ...parameters, ...pooled?.parameters },
        destinations,
      });
    }
    for (const [, members] of [...this.#networks].sort(([a], [b]) => compareText(a, b))) {
      const circuits = members.map(({ result }) => result).sort((a, b) => compareText(a.subject, b.subject));
      groups.push({
        ...headOf(members[0].evaluation.network!, circuits[0]),
        parameters: networkOf(circuits),
        destinations: [],
      });
    }
    return { results, groups };
  }
}

function headOf(
  name: string,
  { definition, verdict, period }: Result,
): Omit<Group, 'parameters' | 'destinations'> {
  return { name, definition: definition.name, ...(verdict && { agreement: verdict.agreement }), period };
}
