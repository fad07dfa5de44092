import { type Certificate, formatInFull, SECOND, type TimeZone, wasHeldToLimits } from '@availkit/core';
import {
  availabilityTable,
  circuitFacts,
  describeUnits,
  methodFacts,
  serviceFacts,
  stepNotes,
  stepTable,
  unavailableTable,
} from '../certificate.ts';
import type { Table } from '../table.ts';
import type { ShownTest } from '../tests.ts';
import { type Markup, markup } from './markup.ts';
import { wholePage } from './page.ts';
import { factList, list, table, term, warnings } from './parts.ts';

const HEADLINES: Record<string, [string, string]> = {
  pass: ['Passed', 'met'],
  fail: ['Failed', 'missed'],
  inconclusive: ['Inconclusive', 'undetermined'],
};

const isCertified = ({ outcome }: ShownTest, certificate: Certificate): boolean =>
  outcome === 'pass' && wasHeldToLimits(certificate);

const titleOf = (test: ShownTest, certificate: Certificate): string =>
  `Service activation ${isCertified(test, certificate) ? 'certificate' : 'test'}: ${certificate.circuit}`;

const remarks = (messages: readonly string[]): { code: string; message: string }[] =>
  messages.map((message) => ({ code: 'test', message }));

const tableIfAny = (own: Table): Markup | false => own.rows.length > 0 && table(own);

export function certificateParts(test: ShownTest, certificate: Certificate, zone: TimeZone): Markup {
  const { id, outcome, cause, startsAt, endedAt } = test;
  const [headline, style] = HEADLINES[outcome ?? ''] ?? [outcome ? 'Unfinished' : 'Running', 'undetermined'];
  const began = Date.parse(startsAt);
  const took = endedAt ? `, for ${formatInFull(Math.round((Date.parse(endedAt) - began) / SECOND))}` : '';
  const steps = certificate.services.flatMap((service) => service.steps);
  const count = (own: string): number => steps.filter((step) => step.outcome === own).length;
  const summary = `${count('pass')} of ${steps.length - count('skipped')} tests passed${count('skipped') > 0 ? `; ${count('skipped')} more were left out, as listed below` : ''}.`;
  const services = certificate.services.map((service) => {
    const [results, notes] = [stepTable(service, certificate, false), stepNotes(service)];
    return markup`<section class="service"><h3>Service ${service.name}</h3><dl class="method">${serviceFacts(service, certificate).map(term)}</dl>
${results.rows.length > 0 && markup`${table(results)}<p class="soft small">${describeUnits(false)}</p>`}
${tableIfAny(availabilityTable(service))}${tableIfAny(unavailableTable(service, zone))}${notes.length > 0 && list(remarks(notes))}</section>`;
  });
  return markup`<header><h1>${titleOf(test, certificate)}</h1><p class="soft">${zone.format(began - (began % SECOND))} ${zone.name}${took} · Test ${id}</p></header>
<section class="headline"><p class="figure status ${style}">${headline}</p>
<div><p>${summary}</p>${cause && markup`<p class="soft">${cause}.</p>`}</div>${factList(circuitFacts(certificate))}</section>
${warnings(remarks(test.warnings))}${services}
<section><h3>How this was measured</h3><dl class="method">${methodFacts(certificate).map(term)}</dl></section>`;
}

/** A page to print and hand over. */
export function renderCertificate(test: ShownTest, certificate: Certificate, zone: TimeZone): string {
  const signatures = ['For the provider', 'For the customer', 'Date'].map(
    (label) => markup`<span>${label}</span>`,
  );
  return wholePage(
    titleOf(test, certificate),
    markup`${certificateParts(test, certificate, zone)}${isCertified(test, certificate) && markup`<p class="signatures soft small">${signatures}</p>`}`,
    zone,
  );
}
