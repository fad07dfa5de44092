import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { configSchema } from '../plugins/adapter-frame-relay/src/config.ts';
import { availkit, root, scratchFolder } from './support/cli.js';

const folder = scratchFolder();

test('the sample is valid', () => {
  const sample = parse(readFileSync(join(root, 'plugins/adapter-frame-relay/sample.yaml'), 'utf8'));
  expect(configSchema.parse(sample).captures).toMatchObject([{ link: 'hilltop' }]);
});

test("the README's table is reported with its cause, its parameters and its network, in the terminal and the page", () => {
  const [, table] = /```csv\n([^`]*)```/.exec(
    readFileSync(join(root, 'plugins/adapter-files/README.md'), 'utf8'),
  );
  const [file, page] = ['counts.csv', 'counts.html'].map((name) => join(folder, name));
  writeFileSync(file, table);
  const { stdout } = availkit(['analyze', file, '--set', 'network=north', '--html', page]);
  for (const said of [
    /york +50% +by x147/,
    /5 min +frame loss \(C1\)/,
    /MTBSO +5 min/,
    /Lost \(FLR\) +1.67e-4/,
    /north +1 +50%/,
  ]) {
    expect(stdout).toMatch(said);
  }
  expect(readFileSync(page, 'utf8')).toMatch(/Errored \(RFER\)[^]*judged by counts \(Annex D\)/);
});
