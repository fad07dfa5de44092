import type { Engine } from '../engine.ts';
import type { Route } from '../http/route.ts';

export function estimateRoutes(engine: Engine): Route[] {
  void engine;
  return [];
}
