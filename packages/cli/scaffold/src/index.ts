import { definePlugin } from 'availkit/sdk';
import { adapter } from './adapter.js';

export default definePlugin({ apiVersion: 1, adapters: [adapter] });
