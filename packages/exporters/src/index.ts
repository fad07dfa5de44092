export { attributesOf, type AdapterHealth, METRICS, type ServerHealth, type Snapshot } from './metrics.ts';
export { PROMETHEUS_TYPE, prometheusName, renderPrometheus } from './prometheus.ts';
export { DEFAULT_WINDOWS, type Evaluated, type Reading, Readings } from './readings.ts';
