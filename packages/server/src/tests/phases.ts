import { formatList } from '@availkit/core';
import type { Phase } from '@availkit/diagnostics';
import type { Engine } from '../engine.ts';

/** What a server adds to a self test. */
export function phasesOf(engine: Engine): Record<string, Phase> {
  return {
    store: async () => (await engine.store.health()).fault,
    configuration: () =>
      Promise.resolve(engine.configFault && 'the last reload was refused. See the health page'),
    adapters() {
      const ailing = engine.sources.filter(({ isRunning }) => !isRunning).map(({ name }) => name);
      return Promise.resolve(
        ailing.length > 0 ? `unhealthy: ${formatList(ailing)}. See the health page` : undefined,
      );
    },
  };
}
