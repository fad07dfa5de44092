import { type Certificate, formatPercent, SECOND } from '@availkit/core';

const inMilliseconds = (seconds?: number): string | undefined =>
  seconds === undefined ? undefined : `${Number((seconds * SECOND).toFixed(3))}ms`;

const limits = (all: Record<string, string | undefined>): object[] =>
  Object.entries(all).flatMap(([parameter, atMost]) => (atMost ? [{ parameter, atMost }] : []));

/**
 * Holds each service to the criteria that it was accepted on, from the time that it was. A monitor gives a subject for each way, and
 * one for both, which alone has the round trip. `undefined` if no service has any guarantee.
 */
export function agreementsFrom(
  { circuit, services, carrier, delayStatistic, quantile, synchronised }: Certificate,
  acceptedAt: string,
  timeZone: string,
): { preface: string; agreements: object[] } | undefined {
  const isEthernet = carrier.startsWith('Ethernet');
  const hasVariation = synchronised || !isEthernet;
  const committed = services.filter(
    ({ forward, backward }) => forward.cirBitsPerSecond + backward.cirBitsPerSecond > 0,
  );
  const agreements = committed.flatMap(({ name, accept }) => {
    const agreement = (suffix: string, direction: string | string[], objectives: object[]): object[] =>
      objectives.length === 0
        ? []
        : [
            {
              // An agreement's name becomes that of a file.
              name: `${circuit.slice(0, 40).trim()} ${name}${suffix}`.replace(/[/\\\p{Cc}]/gu, '-').trim(),
              description: `As accepted by the Y.1564 test of ${acceptedAt.slice(0, 10)}`,
              subjects: { circuit, service: name, direction },
              definition: { name: 'y1563', quantile: formatPercent(quantile) },
              period: { calendar: 'month', timeZone },
              from: acceptedAt.replace(/\.\d+/, ''),
              objectives,
            },
          ];
    return [
      ...agreement('', isEthernet ? 'one-way' : ['forward', 'backward'], [
        ...(accept.availability === undefined ? [] : [{ availability: formatPercent(accept.availability) }]),
        ...limits({
          frameLossRatio: formatPercent(accept.frameLossRatio),
          [`${delayStatistic}DelaySeconds`]: inMilliseconds(accept.delaySeconds),
          delayVariationSeconds: hasVariation ? inMilliseconds(accept.variationSeconds) : undefined,
        }),
      ]),
      ...agreement(
        ' round trip',
        isEthernet ? 'both' : 'round-trip',
        limits({ [`${delayStatistic}RoundTripSeconds`]: inMilliseconds(accept.roundTripSeconds) }),
      ),
    ];
  });
  const monitor = isEthernet ? 'a MEP' : 'a STAMP path with slots of 1s';
  const isLeftOut = !hasVariation && committed.some(({ accept }) => accept.variationSeconds);
  const preface = [
    `# Watch each service with ${monitor}, and give that the labels "circuit" and "service" that are below.\n`,
    isLeftOut
      ? '# The limit on variation is left out: a MEP measures that only if the clocks are synchronised.\n'
      : '',
  ].join('');
  return agreements.length > 0 ? { preface, agreements } : undefined;
}
