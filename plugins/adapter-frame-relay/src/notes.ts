import { Notes } from '@availkit/capture';
import { plural } from '@availkit/sdk';

const COUNTED = {
  unreadable: (count: number) =>
    `Left out for being cut short, malformed or of long addresses: ${plural(count, 'message')} of link management.`,
  missed: (count: number) =>
    `Link management has ${plural(count, 'gap')} in its polls or their numbers. Each is unknown until the next full status. ` +
    'If that is most of them, the capture may hold two links, or both ends of an NNI.',
};

const FACTS = {
  'status-lag':
    'A PVC changed its status between two full reports, which are a minute apart by default. Its outage runs from one ' +
    'report to another, and so may be late by that much; a shorter one may be missed.',
};

export class LinkNotes extends Notes<keyof typeof COUNTED, keyof typeof FACTS> {
  constructor() {
    super(COUNTED, FACTS);
  }
}
