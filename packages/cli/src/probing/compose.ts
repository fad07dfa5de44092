import { existsSync } from 'node:fs';
import { composeSections, formatList, InputError, type Parameters, quote, type Report } from '@availkit/core';
import { namedFacts, renderTable } from '@availkit/report';
import { printJson, terminal } from '../outputs.ts';
import { contentOf } from './settings.ts';

export function runCompose(sections: string[], { json }: { json?: boolean }): void {
  const parameters = composeSections(sections.map(parametersOf));
  if (json) return printJson({ sections, parameters });
  const rows = namedFacts(parameters).map(({ label, value }) => [label, value]);
  process.stdout.write(
    renderTable({ header: ['Parameter', 'Estimate'], rows, figures: [false, true] }, terminal()),
  );
}

/** The one result of FILE, or the one that FILE#SUBJECT names. */
export function savedResult(section: string): Report['results'][number] {
  const [, file, subject] = (!existsSync(section) && /^(.+?)#(.*)$/s.exec(section)) || [section, section];
  const results = resultsIn(file);
  const chosen = results.filter((result) => subject === undefined || result.subject === subject);
  if (chosen.length !== 1) {
    throw new InputError(
      `${section}: choose one result, as in ${file}#SUBJECT. It has ${
        formatList(
          results.map((each) => quote(each.subject)),
          10,
        ) || 'none'
      }.`,
    );
  }
  return chosen[0];
}

function parametersOf(section: string): Parameters {
  const { definition, parameters } = savedResult(section);
  if (definition.name !== 'y1540') {
    throw new InputError(
      `${section} was judged by ${definition.name}. Report on it with --definition y1540.`,
    );
  }
  if ('meanRoundTripSeconds' in parameters) {
    throw new InputError(
      `${section} is a round trip, and sections are one way. Choose its :forward or :backward.`,
    );
  }
  if (typeof parameters.iplr !== 'number') {
    throw new InputError(`${section} has no packets in available time, and so no parameters.`);
  }
  return parameters;
}

function resultsIn(file: string): Report['results'] {
  const text = contentOf(file);
  try {
    const { results } = JSON.parse(text) as Report;
    const isSound = results.every(({ subject, definition, parameters }) =>
      Object.values(parameters).every(
        (value) => typeof (value ?? 0) === 'number' && typeof subject === 'string' && definition.name,
      ),
    );
    if (isSound) return results;
  } catch {
    // It is said below.
  }
  throw new InputError(`${file} is not a report. Write one with --json.`);
}
