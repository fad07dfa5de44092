// The certificate as it stands before any test has run.
import { hostAndPort } from '@availkit/adapter-probes/settings';
import { type BandwidthProfile, type Certificate, type CertifiedStep, SECOND } from '@availkit/core';
import type { Bandwidth } from '../traffic/meter.ts';
import type { Profile, Service } from './profile.ts';
import type { Step } from './steps.ts';

export const applies = ({ ways }: Step): boolean =>
  Object.values(ways).some((way) => typeof way !== 'string');

export function entryFor(step: Step): CertifiedStep {
  const { test, title, ways } = step;
  const outcome = applies(step)
    ? { outcome: 'not-run' as const }
    : { outcome: 'skipped' as const, cause: ways.forward as string };
  return { test, title, ...outcome, seconds: 0, flows: [] };
}

function bandwidthOf({ cir, cbs, eir, ebs }: Bandwidth): BandwidthProfile {
  return { cirBitsPerSecond: cir, cbsBytes: cbs, eirBitsPerSecond: eir, ebsBytes: ebs };
}

function markingOf({ vlan, outerVlan, marks, green, yellow }: Service): string {
  const describe = ({ dscp, priority, dropEligible }: Service['green']): string =>
    vlan === undefined ? `DSCP ${dscp}` : `priority ${priority}${dropEligible ? ', drop eligible' : ''}`;
  const types = marks.green.tags.map((tag) => `0x${(tag >>> 16).toString(16)}`).join(', ');
  const tags =
    vlan !== undefined && `VLAN ${outerVlan === undefined ? '' : `${outerVlan}.`}${vlan} (${types})`;
  return [tags, yellow ? `green ${describe(green)}; yellow ${describe(yellow)}` : describe(green)]
    .filter(Boolean)
    .join('; ');
}

export function blankCertificate(
  profile: Profile,
  entriesOf: (service: Service) => CertifiedStep[],
): Certificate {
  const { details, synchronised, delayStatistic, quantile } = profile;
  const inSeconds = (limit?: number): number | undefined => limit && limit / SECOND;
  return {
    circuit: profile.circuit ?? hostAndPort(profile.target),
    carrier: profile.interface ? `Ethernet on ${profile.interface}` : 'UDP',
    ...{ details, synchronised, delayStatistic, quantile },
    portBitsPerSecond: profile.port,
    toleranceRatio: profile.tolerance,
    stepSeconds: profile.step / SECOND,
    performanceSeconds: profile.duration / SECOND,
    services: profile.services.map((service) => {
      const { name, colourAware, coupling, mtu, sizes, ways, accept } = service;
      return {
        ...{ name, colourAware, coupling, mtu, frameSizes: sizes },
        forward: bandwidthOf(ways.forward),
        backward: bandwidthOf(ways.backward),
        marking: profile.interface && service.vlan === undefined ? 'untagged' : markingOf(service),
        accept: {
          frameLossRatio: accept.loss,
          delaySeconds: inSeconds(accept.delay),
          roundTripSeconds: inSeconds(accept.roundTrip),
          variationSeconds: inSeconds(accept.variation),
          availability: accept.availability,
        },
        steps: entriesOf(service),
      };
    }),
  };
}
