// The `availkit/otel` entry point. Each export is a promise to users.
export { AvailabilitySpanProcessor } from './span-processor.ts';
export type { AvailabilityOptions } from './options.ts';
