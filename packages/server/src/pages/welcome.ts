import { type Markup, markup } from '@availkit/report/html';
import type { Config } from '../config/schema.ts';

const lines = (...all: (string | false)[]): Markup =>
  markup`<pre>${all.flatMap((line) => (line === false ? [] : markup`${line}\n`))}</pre>`;

/** What an empty server shows. `origin` is the address that the browser reached it by. */
export function welcome({ tokens }: Config, origin: string): Markup {
  const needsToken = Object.values(tokens).flat().length > 0;
  return markup`<header><h1>Nothing here yet</h1><p class="soft">Send evidence in any of these ways, and then reload this page.</p></header>
<section><h3>From an OpenTelemetry Collector</h3>
<p>Add this exporter to a traces pipeline, before any sampling. For user-uptime, set <code>user.id</code> on your server spans.</p>
${lines('exporters:', '  otlp_http/availkit:', `    endpoint: ${origin}`, needsToken && '    headers: { Authorization: "Bearer ${env:AVAILKIT_TOKEN}" }')}</section>
<section><h3>Straight from an application</h3>
${lines(`export OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=${origin}/v1/traces`, needsToken && 'export OTEL_EXPORTER_OTLP_TRACES_HEADERS="Authorization=Bearer%20$AVAILKIT_TOKEN"')}</section>
<section><h3>From a log or a table</h3>
<p><a href="import">Drop a file here</a>, or run:</p>
${lines(`availkit import access.log --subject shop --url ${origin}`)}</section>
<section><h3>From any program</h3>
${lines(
  `curl ${origin}/api/v1/observations${needsToken ? ' -H "Authorization: Bearer $AVAILKIT_TOKEN"' : ''} \\`,
  `  -d '{"observations": [{"subject": "shop", "kind": "state", "state": "up",`,
  `       "time": "${new Date().toISOString().slice(0, 19)}Z", "trustMs": 300000}]}'`,
)}</section>`;
}
