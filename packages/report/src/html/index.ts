// For pages that are made of a report's parts.
export { evidenceTable } from '../evidence.ts';
export { statementTable } from '../statement.ts';
export { correctionTable, countVerdicts, isJudged, missedFirst, verdictTable } from '../verdicts.ts';
export { certificateParts } from './certificate.ts';
export { reasons } from './explanation.ts';
export { settledParts, statusBadge, verdictPart } from './verdict.ts';
export { describeRatios, describeVerdict } from '../packets.ts';
export {
  describeAmount,
  describeAvailability,
  describeBasis,
  describeBounds,
  describePeriod,
  worstFirst,
} from '../wording.ts';
export { Markup, markup } from './markup.ts';
export { details, factList, headline, method, table, warnings } from './parts.ts';
export { STYLE } from './style.ts';
export { receivers } from './multicast.ts';
