import { markup } from '@availkit/report/html';
import type { FastifyRequest } from 'fastify';
import { PERIOD_OF_AGREEMENT } from '../api/agreement-routes.ts';
import { AGREEMENT, text } from '../api/parameters.ts';
import type { Engine } from '../engine.ts';
import { type Answer, type Route, route } from '../http/route.ts';
import type { Refusal } from '../refusal.ts';
import { agreementPage, agreementsPage } from './agreement-pages.ts';
import { formRoutes } from './correction-forms.ts';
import { EVIDENCE_QUERY, showEvidence } from './evidence-page.ts';
import { EXPLAIN_PAGE_QUERY, explainPage } from './explain-page.ts';
import { healthPage } from './health-page.ts';
import { IMPORT_SCRIPT, importPage } from './import-page.ts';
import { page } from './layout.ts';
import { OVERVIEW_QUERY, overviewPage, SUBJECT_QUERY, subjectPage } from './report-pages.ts';
import { testsPage } from './tests-page.ts';

const TITLES: Record<number, string> = {
  401: 'A token is needed',
  403: 'Not allowed',
  404: 'Not found',
  500: 'Something went wrong',
  503: 'Not just now',
};

export function pageRoutes(engine: Engine): Route[] {
  const asPage = { method: 'GET', access: 'read', explain: explainAsPage } as const;
  return [
    route({
      ...asPage,
      path: '/',
      query: OVERVIEW_QUERY,
      handle: (asked, { protocol, host }) => overviewPage(engine, asked, `${protocol}://${host}`),
    }),
    route({
      ...asPage,
      path: '/subject',
      query: SUBJECT_QUERY,
      handle: (asked) => subjectPage(engine, asked),
    }),
    route({
      ...asPage,
      path: '/evidence',
      query: EVIDENCE_QUERY,
      handle: (asked) => showEvidence(engine, asked),
    }),
    route({ ...asPage, path: '/agreements', handle: () => agreementsPage(engine) }),
    route({
      ...asPage,
      path: '/agreement',
      query: { agreement: PERIOD_OF_AGREEMENT.agreement, period: AGREEMENT.period },
      handle: (asked) => agreementPage(engine, asked),
    }),
    route({
      ...asPage,
      path: '/explain',
      query: EXPLAIN_PAGE_QUERY,
      handle: (asked) => explainPage(engine, asked),
    }),
    ...formRoutes(engine, explainAsPage),
    route({
      ...asPage,
      path: '/tests',
      query: { id: text('One test.') },
      handle: ({ id }) => testsPage(engine, id),
    }),
    route({ ...asPage, path: '/health', handle: () => healthPage(engine) }),
    route({ ...asPage, path: '/import', handle: importPage }),
    route({
      ...asPage,
      path: '/import.js',
      handle: () => ({ contentType: 'text/javascript; charset=utf-8', body: IMPORT_SCRIPT }),
    }),
  ];
}

/** For a browser. Other clients get JSON. */
export function explainAsPage(
  { status, message }: Refusal,
  { headers, url }: FastifyRequest,
): Answer | undefined {
  if (!headers.accept?.includes('text/html')) return undefined;
  const title = TITLES[status] ?? 'That cannot be shown';
  const root = '../'.repeat(Math.max(0, url.split('?')[0].split('/').length - 2));
  return page(
    title,
    undefined,
    markup`<header><h1>${title}</h1></header>
<section class="fault"><p>${message}</p></section><p><a href="${root}./">All subjects</a></p>`,
    root,
  );
}
