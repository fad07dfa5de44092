import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInAdapters } from '../packages/cli/src/adapters.ts';
import { checkAdapter } from '../packages/sdk/src/testing/index.ts';
import { root } from './support/cli.js';

test.each(builtInAdapters())('the built-in adapter $name passes the conformance kit', async (adapter) => {
  expect(await checkAdapter(adapter, join(root, 'plugins', `adapter-${adapter.name}`, 'fixtures'))).toEqual(
    [],
  );
});
