// For pages that are made of a report's parts.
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
export { details, headline, method, table, warnings } from './parts.ts';
export { STYLE } from './style.ts';
