// For programs that run adapters. Adapters themselves do not import this.
export { systemClock } from './clock.ts';
export { configure, type Host, IDLE_HOST } from './configure.ts';
export { FileScratch } from './file-scratch.ts';
export { gunzipIfNeeded } from './gunzip.ts';
export { observationsAsJson } from './json-form/write.ts';
export { API_VERSION } from './plugin.ts';
export { type RawInput, readInputs, readWithOptions } from './read-inputs.ts';
export { concealer } from './secrets.ts';
