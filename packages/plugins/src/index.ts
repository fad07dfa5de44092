export { checkContained } from './check-contained.ts';
export { type LoadedPlugin, loadPlugins } from './load.ts';
export { locate } from './locate.ts';
export type { Containment } from './plugin-process.ts';
export { blaming } from './questioner.ts';
