import { definePlugin } from 'availkit/sdk';
import { adapter } from './adapter.js';
import { fade } from './fade.js';

export default definePlugin({ apiVersion: 1, adapters: [adapter], definitions: [fade] });
