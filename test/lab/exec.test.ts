import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { afterAll, expect, test } from 'vitest';
import { example, outputOf, root, scratchFolder } from '../support/cli.js';
import { eventually, serve, stopAll } from '../support/server.js';

const folder = scratchFolder();
afterAll(stopAll);

test('the Python example prints what the published schema allows, and a server runs it', async () => {
  const fits = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync(join(root, 'docs/observation.schema.json'), 'utf8')),
  );
  const printed = JSON.parse(outputOf('python3', [example('exec/disk.py'), '.']));
  expect([fits(printed), fits({ ...printed, state: 'fine' })]).toEqual([true, false]);
  const server = await serve(join(folder, 'data'), ['--config', example('exec/availkit.yaml')]);
  await eventually(async () =>
    expect((await server.get('/api/v1/report')).results).toMatchObject([
      { subject: 'disk .', availability: 1 },
    ]),
  );
});
