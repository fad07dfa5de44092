import { existsSync } from 'node:fs';
import { asPairs, didYouMean, type Explanation, InputError, quote } from '@availkit/core';
import { explain, listerOf } from '@availkit/core/agreements';
import { renderExplanation } from '@availkit/report';
import { analyzeFiles, type AnalyzeFlags } from './analyze.ts';
import { Client, type ConnectionFlags } from './client.ts';
import { showWarning } from './messages.ts';
import { printJson, terminal } from './outputs.ts';

export interface ExplainFlags extends AnalyzeFlags, ConnectionFlags {
  readonly label?: Record<string, string>;
  readonly outages: number;
}

/** Arguments that are files are evidence, and one that is not is a subject. With no file, the server is asked. */
export async function runExplain(args: string[], { json, ...flags }: ExplainFlags): Promise<void> {
  const paths = args.filter((each) => each === '-' || existsSync(each));
  const names = args.filter((each) => !paths.includes(each));
  if (names.length > 1) {
    throw new InputError(
      `neither ${quote(names[0])} nor ${quote(names[1])} is a file, and only one subject can be explained. Check the paths.`,
    );
  }
  const explanation = await (paths.length > 0
    ? fromFiles(paths, names.at(0), flags)
    : fromServer(names, flags));
  explanation.warnings.forEach(showWarning);
  if (json) printJson(explanation);
  else process.stdout.write(renderExplanation(explanation, terminal()));
}

async function fromFiles(
  paths: string[],
  name: string | undefined,
  { label = {}, outages, url, tokenFile, ca, ...flags }: Omit<ExplainFlags, 'json'>,
): Promise<Explanation> {
  if (url ?? tokenFile ?? ca) {
    throw new InputError(
      `${paths[0]} is a file here, so no server is asked. Leave out --url, or run this in another folder.`,
    );
  }
  return analyzeFiles(paths, flags, async (report, evidence) => {
    const results = report.results.filter(
      ({ subject, sliceOf, labels }) =>
        (name === undefined || name === subject || name === sliceOf) &&
        Object.entries(label).every(([key, value]) => labels[key] === value),
    );
    if (results.length > 0) return explain({ ...report, results }, listerOf(evidence), outages);
    const known = report.results.map(({ subject }) => subject);
    throw new InputError(
      name === undefined
        ? 'no subject has those labels.'
        : `${quote(name)} is neither a file nor a subject here${didYouMean(name, known)}.`,
    );
  });
}

async function fromServer(subject: string[], flags: ExplainFlags): Promise<Explanation> {
  const { agreement, period, definition, cutoff, from, to, timeZone } = flags;
  if (flags.plugin) {
    throw new InputError('--plugin is for files. A server has the plugins that its configuration names.');
  }
  const query = {
    subject,
    agreement,
    period,
    definition,
    cutoff,
    from,
    to,
    timeZone,
    label: asPairs(flags.label),
    set: asPairs(flags.set),
    outages: String(flags.outages),
  };
  const explanation = await new Client(flags)
    .json<Explanation>('explain', 'outages', query)
    .catch((error: Error) => {
      const mayBeFile = /\.\w+$/.test(subject[0] ?? '');
      throw mayBeFile
        ? new InputError(
            `there is no file ${subject[0]}, so the server was asked for a subject of that name: ${error.message}`,
          )
        : error;
    });
  return explanation;
}
