import { defineAdapter } from '@availkit/sdk';

export const frameRelayAdapter = defineAdapter({
  name: 'frame-relay',
  summary: 'Frame Relay link management, from captures.',
  files: { recognises: () => false, read: () => Promise.resolve([]) },
});
