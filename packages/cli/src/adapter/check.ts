import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatList, InputError, plural, quote } from '@availkit/core';
import { blaming, checkContained, locate } from '@availkit/plugins';
import { printable } from '@availkit/report';
import { checkFixture, fixturesIn } from '@availkit/sdk/conformance';
import type { Fault } from '@availkit/sdk/testing';
import { showWarning } from '../messages.ts';
import { showPrinted, withPlugins } from '../plugins.ts';

export interface ConformanceFlags {
  readonly record?: boolean;
}

/** A fixture may also be for a built-in adapter: that is how a MIB profile, a program or a lone definition is checked. */
export async function checkPlugin(folder: string, { record = false }: ConformanceFlags): Promise<void> {
  const { path, entry, profiles } = blaming(`cannot check ${folder}`, () => locate(resolve(folder), '.'));
  const { adapters, plugins, containment } = withPlugins({
    plugin: entry || profiles.length > 0 ? [path] : [],
  });
  if (entry && isOlderThanSource(entry, join(path, 'src'))) {
    showWarning({
      code: 'stale-build',
      message:
        'A file in src is newer than the build, which is what is checked. Run npm test, which builds first.',
    });
  }
  const own = plugins.flatMap((plugin) => plugin.adapters.map(({ name }) => name));
  const fixtures = join(path, 'fixtures');
  const all = fixturesIn(fixtures);
  const named = all.map(({ adapter = own.length === 1 ? own[0] : '', folder: place }) => {
    if (adapters.some(({ name }) => name === adapter)) return adapter;
    const choices = formatList(adapters.map(({ name }) => quote(name)));
    const fault = adapter
      ? `is for the adapter ${quote(adapter)}, which the plugin as built does not have`
      : 'must say which "adapter" it is for';
    throw new InputError(`${join(place, 'case.yaml')} ${fault}. There are ${choices}.`);
  });
  if (named.length === 0) {
    throw new InputError(`there is no fixture in ${fixtures}. Add a folder to it, with a case.yaml.`);
  }

  const tally = new Tally();
  for (const adapter of adapters.filter(({ name }) => own.includes(name) || named.includes(name))) {
    const { name } = adapter;
    const checked = (fixture: string, check: string, faults: readonly Fault[]): void =>
      tally.add(
        `${name}: ${fixture}`,
        check,
        faults.map(({ message }) => message),
      );
    if (!own.includes(name)) {
      for (const fixture of all.filter((each) => each.adapter === name)) {
        await checkFixture(adapter, fixture, { record, onCheck: checked });
      }
      continue;
    }
    if (!named.includes(name)) {
      tally.add(name, 'fixtures', [
        `It has none. Add a folder to ${fixtures}, whose case.yaml has "adapter: ${name}".`,
      ]);
      continue;
    }
    const checking = { adapter: name, fixtures, record, containment };
    const why = await checkContained(entry!, checking, { checked, log: showPrinted });
    if (why !== undefined) {
      tally.add(name, 'containment', [`Its process ended before the checks did: ${why}.`]);
    }
  }
  tally.finish();
}

function isOlderThanSource(entry: string, source: string): boolean {
  if (!existsSync(source) || entry.startsWith(source)) return false;
  const builtAt = statSync(entry).mtimeMs;
  return readdirSync(source, { recursive: true, encoding: 'utf8' }).some(
    (file) => file.endsWith('.ts') && statSync(join(source, file)).mtimeMs > builtAt,
  );
}

/** Prints each check as it ends. */
class Tally {
  #heading = '';
  #passed = 0;
  #failed = 0;

  add(heading: string, check: string, faults: readonly string[]): void {
    const lines = [
      ...(heading === this.#heading ? [] : [heading]),
      `  ${faults.length === 0 ? 'ok  ' : 'FAIL'}  ${check}`,
      ...faults.flatMap((fault) => fault.split('\n')).map((line) => `          ${line}`),
    ];
    process.stdout.write(`${lines.map(printable).join('\n')}\n`);
    this.#heading = heading;
    if (faults.length === 0) this.#passed++;
    else this.#failed++;
  }

  finish(): void {
    const all = plural(this.#passed + this.#failed, 'check');
    process.stdout.write(
      this.#failed === 0 ? `\nAll ${all} passed.\n` : `\n${this.#failed} of ${all} failed.\n`,
    );
    if (this.#failed > 0) process.exitCode = 1;
  }
}
