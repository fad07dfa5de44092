// The files that an activation test can leave.
import { InputError, TimeZone, wasHeldToLimits } from '@availkit/core';
import { agreementsFrom, type TestRecord } from '@availkit/diagnostics';
import { renderCertificate } from '@availkit/report';
import { showWarning } from '../messages.ts';
import { checkPlaces, writeOutput } from '../outputs.ts';

export interface CertificateFlags {
  readonly html?: string;
  readonly agreement?: string;
  readonly timeZone?: string;
}

export const zoneOf = ({ timeZone = 'UTC' }: CertificateFlags): TimeZone => new TimeZone(timeZone);

/** A mistake in these must not cost a long test. */
export async function checkCertificateFlags(flags: CertificateFlags, inputs: string[]): Promise<void> {
  const paths = [flags.html, flags.agreement].filter((path) => path !== undefined);
  if (paths.some((path) => path.startsWith('-'))) {
    throw new InputError('--html and --agreement need a file name.');
  }
  zoneOf(flags);
  await checkPlaces(paths, inputs);
}

export async function writeCertificate(record: TestRecord, flags: CertificateFlags): Promise<void> {
  const { html, agreement } = flags;
  const { certificate, outcome, endedAt } = record;
  if ((html ?? agreement) === undefined) return;
  if (!certificate) throw new InputError('only an activation test that has begun has a certificate.');
  if (html !== undefined) await writeOutput(html, renderCertificate(record, certificate, zoneOf(flags)));
  if (agreement === undefined) return;
  const terms =
    outcome === 'pass' &&
    wasHeldToLimits(certificate) &&
    agreementsFrom(certificate, endedAt!, zoneOf(flags).name);
  if (terms) {
    await writeOutput(
      agreement,
      terms.preface +
        (await import('yaml')).stringify({ agreements: terms.agreements }, { aliasDuplicateObjects: false }),
    );
  } else {
    const reason =
      outcome === 'pass' ? 'a service has no CIR, or was not tested at it' : 'the test did not pass';
    showWarning({ code: 'not-accepted', message: `${agreement} was not written, since ${reason}.` });
  }
}
