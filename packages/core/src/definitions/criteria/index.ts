export { describeMeasured } from '../../agreements/objectives/describe.ts';
export { CIRCUIT_COUNTS, type CircuitCounts, contradictionIn } from '../../circuit-counts.ts';
