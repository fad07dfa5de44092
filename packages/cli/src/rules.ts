import { loadTerms, prometheusRules } from '@availkit/server/config';
import { withPlugins } from './plugins.ts';

export function runRules(file: string): void {
  withPlugins({}, file);
  process.stdout.write(prometheusRules(loadTerms(file).terms.agreements));
}
