import { Definitions } from '../definitions/registry.ts';
import type { Result } from '../report.ts';
import { COMPOSITE } from './composites/composite.ts';

/** When a result's subject is down, as a clause. */
export function downWhen({ name, settings, downWhen: said }: Result['definition']): string {
  const definition = [COMPOSITE, ...new Definitions().list()].find((each) => each.name === name);
  return said ?? definition?.downWhen?.(settings) ?? 'it counted as down';
}
