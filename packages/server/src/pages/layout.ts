import { asPairs, type Labels } from '@availkit/core';
import { Markup, markup, STYLE } from '@availkit/report/html';
import type { Answer } from '../http/route.ts';
import { PAGE_STYLE } from './style.ts';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M1 4h5v8h4V4h5' fill='none' stroke='%231f62c9' stroke-width='2.5'/%3E%3C/svg%3E";
const TABS = {
  './': 'Subjects',
  agreements: 'Agreements',
  tests: 'Tests',
  import: 'Import',
  health: 'Health',
};

export type Fields = Readonly<Record<string, string | readonly string[] | undefined>>;

/** Addresses are relative, so that the pages work under any prefix that a proxy gives them. */
export function address(path: string, fields: Fields): string {
  const query = new URLSearchParams(pairsOf(fields)).toString();
  return query ? `${path}?${query}` : path;
}

export function pairsOf(fields: Fields): [string, string][] {
  return Object.entries(fields).flatMap(([name, value = []]) =>
    [value].flat().map((each): [string, string] => [name, each]),
  );
}

/** The fields that select just this subject or slice. */
export function fieldsFor(subject: string, labels: Labels): Fields {
  return { subject, label: asPairs(labels), exact: 'true' };
}

export function labelList(labels: Labels): Markup {
  return markup`${Object.entries(labels).map(([key, value]) => markup` <span class="label">${key}=${value}</span>`)}`;
}

export function page(title: string, tab: keyof typeof TABS | undefined, content: Markup, root = ''): Answer {
  const tabs = Object.entries(TABS).map(
    ([path, name]) =>
      markup`<a href="${root}${path}"${path === tab && markup` aria-current="page"`}>${name}</a>`,
  );
  const { text } = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · availkit</title>
<link rel="icon" href="${ICON}">
<style>${new Markup(STYLE + PAGE_STYLE)}</style>
</head>
<body>
<nav><div><b>availkit</b>${tabs}</div></nav>
<main>
${content}
</main>
</body>
</html>
`;
  return {
    contentType: 'text/html; charset=utf-8',
    body: text,
    headers: { 'content-security-policy': POLICY, 'referrer-policy': 'same-origin' },
  };
}
