import { InputError, type Labels, TimeZone } from '@availkit/core';
import {
  allowing,
  allowSetting,
  faultsInTest,
  Job,
  ownTargetsOf,
  readTest,
  type TestRecord,
  type TestReport,
} from '@availkit/diagnostics';
import { describeTestReport, printable, renderTable, renderTest, testTable } from '@availkit/report';
import { systemClock } from '@availkit/sdk/host';
import { Client, type ConnectionFlags } from '../client.ts';
import { showWarning } from '../messages.ts';
import { printJson, terminal } from '../outputs.ts';
import { parsedFlags, stopper } from '../running.ts';
import { type CertificateFlags, checkCertificateFlags, writeCertificate, zoneOf } from './certificate.ts';
import { contentOf, refuseFaults, settingsIn, settingsOf, type UseFlags } from './settings.ts';

const POLL = 250;

/** Flags not named here are settings of the test, by the same names. */
export interface TestFlags extends ConnectionFlags, UseFlags, CertificateFlags {
  readonly json?: boolean;
  readonly detach?: boolean;
  readonly allow?: string[];
  readonly label?: Labels;
  readonly target?: string;
}

interface Tests {
  readonly tests: TestRecord[];
}

const bodyOf = (value: unknown): Buffer[] => [Buffer.from(JSON.stringify(value))];

/** One that ends at once says all in its result. */
function progressTeller(): (report: TestReport) => void {
  const began = Date.now();
  return (report) =>
    void (
      (Date.now() - began > 1000 || report.kind === 'plan') &&
      process.stderr.write(`${printable(describeTestReport(report))}\n`)
    );
}

export async function runTest(category: string, argument: string | undefined, all: TestFlags): Promise<void> {
  const { json, detach, url, tokenFile, ca, allow, html, agreement, timeZone, ...given } = all;
  const [flags, target] =
    category === 'activation' ? [{ ...given, file: argument }, given.target] : [given, argument];
  const { label: labels, ...settings } = flags;
  const request: Record<string, unknown> = {
    ...(await settingsOf(settings)),
    ...(target !== undefined && { target }),
    ...(labels && { labels }),
    category,
  };
  if (typeof request.ca === 'string') request.ca = contentOf(request.ca);
  refuseFaults(faultsInTest(request), flags, target);
  if (url === undefined ? (detach ?? tokenFile ?? ca) : allow) {
    throw new InputError(
      url === undefined
        ? '--detach, --token-file and --ca go with --url. For the certificates of a target, pass --trust.'
        : "--allow does not go with --url: the server's own list decides.",
    );
  }
  if (detach && (html ?? agreement) !== undefined) {
    throw new InputError(
      '--html and --agreement do not go with --detach. Give them to availkit test show, once it is over.',
    );
  }
  if (url === undefined && (request.name ?? labels) !== undefined) {
    throw new InputError('a name and labels are for a server to store the result under. Give its --url.');
  }
  await checkCertificateFlags({ html, agreement, timeZone }, flags.file ? [flags.file] : []);
  const { signal } = stopper(undefined);
  const record =
    url === undefined ? await runHere(request, allow, signal) : await runThere(request, all, signal);
  if (detach && !json) return void process.stdout.write(`${record.id}\n`);
  await show(record, all);
  // A resource boundary test is always inconclusive, and says in its reports what went wrong.
  const isClean =
    category === 'resource-boundary' && record.figures.passed && Object.keys(record.figures).length === 1;
  if (!detach && record.outcome !== 'pass' && !isClean) process.exitCode = 1;
}

function runHere(request: object, allow: string[] = [], signal: AbortSignal): Promise<TestRecord> {
  const test = readTest(request);
  const isAllowed = allowing([...ownTargetsOf(test), ...parsedFlags(allowSetting, allow, 1)]);
  const job = new Job(test, { isAllowed, onReport: progressTeller() });
  signal.addEventListener('abort', () => job.stop('it was terminated'));
  return job.finished;
}

async function runThere(request: object, flags: TestFlags, signal: AbortSignal): Promise<TestRecord> {
  const client = new Client(flags);
  const tell = progressTeller();
  let [record] = (await client.json<Tests>('test', 'tests', {}, bodyOf(request))).tests;
  const { id } = record;
  while (!flags.detach && record.state !== 'finished') {
    const told = record.reportCount;
    await systemClock.sleep(POLL, signal);
    if (signal.aborted) {
      await client.json<Tests>('control', 'tests', { id, action: 'terminate' }, []).catch(() => {});
    }
    [record] = (await client.json<Tests>('tests', 'tests', { id })).tests;
    if (record.reportCount > told) record.reports.slice(told - record.reportCount).forEach(tell);
  }
  return record;
}

export async function listTests(flags: TestFlags): Promise<void> {
  const answer = await new Client(flags).json<Tests>('tests', 'tests', {});
  if (flags.json) return printJson(answer);
  process.stdout.write(
    answer.tests.length > 0
      ? renderTable(testTable(answer.tests, new TimeZone('UTC')), terminal())
      : 'The server has no tests.\n',
  );
}

export async function controlTest(action: string, id: string, flags: TestFlags): Promise<void> {
  const client = new Client(flags);
  await checkCertificateFlags(flags, []);
  const { tests } = await (action === 'show'
    ? client.json<Tests>('tests', 'tests', { id })
    : action === 'events'
      ? client.json<Tests>(
          'events',
          'tests',
          { id },
          bodyOf({ events: (await settingsIn(flags.file!)).events }),
        )
      : client.json<Tests>('control', 'tests', { id, action }, []));
  await show(tests[0], flags);
}

async function show(record: TestRecord, flags: TestFlags): Promise<void> {
  for (const message of record.warnings) showWarning({ code: 'test', message });
  if (flags.json) printJson(record);
  else process.stdout.write(renderTest(record, terminal(), zoneOf(flags)));
  await writeCertificate(record, flags);
}
