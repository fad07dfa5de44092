export { allowing, allowSetting, hostAndPort, type IsAllowed } from '@availkit/adapter-probes/settings';
export { agreementsFrom } from './activation/agreement.ts';
export type { Phase, Test } from './category.ts';
export { requestForProbe } from './of-probes.ts';
export { InvalidOperation, Job, lockOf, ownTargetsOf } from './job.ts';
export { OUTCOMES, STATES, type TestRecord, type TestReport } from './record.ts';
export { CATEGORIES, faultsInTest, readTest, TEST_REQUEST } from './requests.ts';
