// X.737 §7.2: can it be reached in time?
import { checkUse, key, SERVICE_SCHEMES, targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import { connect, Fault, TIMED_OUT, tryService } from '@availkit/adapter-probes/tools';
import { askUptime, credentialSettings } from '@availkit/adapter-snmp';
import { SECOND } from '@availkit/core';
import { defineCategory, PASS } from '../category.ts';
import { openLoop } from '../loop.ts';
import { namedPattern } from '../patterns.ts';

export const REACHABLE = [...SERVICE_SCHEMES, 'udp', 'stamp', 'snmp'] as const;

export const connectivity = defineCategory(
  'connectivity',
  { target: targetSetting(REACHABLE, 'tcp'), ...TRANSPORT, key, snmp: credentialSettings.default({}) },
  {
    check: ({ target }, context) => checkUse({ target }, context),
    targets: ({ target }) => [target],
    timeout: () => 5 * SECOND,

    async exercise(given, run) {
      const { target } = given;
      const { trial, figures } = run;
      const [address] = await trial.addressesOf(target, given.family);
      if (address !== target.host) {
        Object.assign(figures, {
          address,
          lookUpSeconds: (performance.now() - trial.events.began!) / SECOND,
        });
      }
      await run.begin();
      const began = performance.now();
      const soFar = (): number => (performance.now() - began) / SECOND;
      try {
        if (target.scheme === 'snmp') {
          const fault = await askUptime({
            ...target,
            host: address,
            credentials: given.snmp,
            timeout: run.timeout,
            keep: (close) => trial.keep(close),
          });
          if (fault) {
            throw new Fault(
              fault.kind === 'network' ? 'prober' : 'failure',
              fault.kind === 'timeout' ? TIMED_OUT : fault.message,
            );
          }
        } else if (target.scheme === 'dns') {
          // Any answer shows that the server is there.
          const { outcome, cause, events } = await tryService({ target, family: given.family }, run);
          if (outcome !== 'success' && !events.responded) throw new Fault(outcome, cause!);
        } else if (target.scheme === 'udp' || target.scheme === 'stamp') {
          // Opening a socket proves nothing, so a reply is needed.
          const loop = await openLoop({ ...given, pattern: namedPattern('incrementing'), size: 44 }, run);
          while (!(await loop.once(SECOND))) await run.pause();
        } else await connect(target, given, trial);
      } catch (error) {
        figures.elapsedSeconds = soFar();
        throw error;
      }
      figures.establishmentSeconds = soFar();
      const { accepted, connected } = trial.events;
      if (['https', 'tls', 'smtps'].includes(target.scheme)) {
        figures.handshakeSeconds = (connected! - accepted!) / SECOND;
      }
      return PASS;
    },
  },
);
