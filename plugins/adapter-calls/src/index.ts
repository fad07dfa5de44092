import { defineAdapter } from '@availkit/sdk';

export const callsAdapter = defineAdapter({
  name: 'calls',
  summary: 'Call records.',
  files: { recognises: () => false, read: () => Promise.resolve([]) },
});
