import {
  CLASSES,
  Definitions,
  faultlessNeeded,
  formatCount,
  formatParameter,
  formatRatio,
  type LimitSettings,
  limitsFor,
  parseSettings,
  plannedDelayOf,
  PORTIONS,
  QOS_CLASSES,
  QOS_LIMITS,
  SECOND,
} from '@availkit/core';
import { renderTable } from '@availkit/report';
import { printJson } from './outputs.ts';

export interface LimitsFlags {
  readonly class?: string;
  readonly portion?: string;
  readonly distance?: string;
  readonly route?: string;
  readonly qos?: boolean;
  readonly json?: boolean;
}

export function runLimits(flags: LimitsFlags): void {
  if (flags.qos) return printClasses(flags);
  const [airKm, routeKm] = [flags.distance, flags.route].map((length) => length?.replace(/\s*km$/i, ''));
  const schema = new Definitions().get('m2301').settings;
  const rows = (flags.portion === undefined ? Object.keys(PORTIONS) : [flags.portion]).flatMap((portion) =>
    (flags.class === undefined ? CLASSES : [flags.class]).map((each) => {
      const settings = parseSettings(
        schema,
        { class: each, portion, airKm, routeKm },
        'limits',
      ) as LimitSettings;
      return { class: Number(settings.class), portion: settings.portion, ...limitsFor(settings) };
    }),
  );
  process.stdout.write(flags.json ? asJson(rows) : asText(rows));
}

function printClasses({ class: asked, json }: LimitsFlags): void {
  parseSettings(new Definitions().get('y1540').settings, { class: asked }, 'limits');
  const classes = QOS_CLASSES.filter((each) => each === (asked ?? each)).map((each) => ({
    class: Number(each),
    ...QOS_LIMITS[each],
    plannedDelaySeconds: plannedDelayOf(each),
  }));
  if (json) return printJson({ classes });
  const names = [
    'iptdSeconds',
    'ipdvSeconds',
    'strictIpdvSeconds',
    'iplr',
    'iper',
    'iprr',
    'plannedDelaySeconds',
  ];
  const header = ['Class', 'Mean IPTD', 'IPDV 99.9%', 'IPDV 99.999%', 'IPLR', 'IPER', 'IPRR', 'Plan for'];
  const rows = classes.map((limits: Record<string, number | null>) => [
    String(limits.class),
    ...names.map((name) => (limits[name] ? formatParameter(name, limits[name]) : '-')),
  ]);
  const table = renderTable({ header, rows, figures: header.map(() => true) }, { colour: false, width: 110 });
  process.stdout.write(
    `${table}\n- is no objective. Plan for the last as the upper quantile of delay (YD/T 1171, Tables 2 and 4).\n`,
  );
}

type Row = ReturnType<typeof limitsFor> & { class: number; portion: keyof typeof PORTIONS };

function asJson(rows: readonly Row[]): string {
  const seconds = (milliseconds: number | null): number | null => milliseconds && milliseconds / SECOND;
  const limits = rows.map(({ limits: { iptd, ipdv, ...ratios }, propagation, ...row }) => ({
    ...row,
    source: `ITU-T M.2301, ${PORTIONS[row.portion]}`,
    propagationSeconds: seconds(propagation),
    iptdSeconds: seconds(iptd),
    ipdvSeconds: seconds(ipdv),
    ...ratios,
  }));
  return `${JSON.stringify({ limits }, null, 2)}\n`;
}

function asText(rows: readonly Row[]): string {
  const header = ['Portion', 'Class', 'IPTD', 'IPDV', 'IPLR', 'IPER', 'IPDR', 'Packets', 'M.2301'];
  const cells = rows.map(({ portion, limits: { iptd, ipdv, iplr, iper, ipdr }, ...row }) => [
    portion,
    String(row.class),
    ...[iptd, ipdv].map((delay) => (delay === null ? '-' : `${delay} ms`)),
    ...[iplr, iper, ipdr].map((ratio) => (ratio === null ? '-' : formatRatio(ratio))),
    iper === null ? '-' : formatCount(faultlessNeeded(iper)),
    PORTIONS[portion],
  ]);
  const figures = header.map((_, column) => column > 0 && column < header.length - 1);
  const [{ routeKm }] = rows;
  const propagation = Math.max(...rows.map((row) => row.propagation));
  const notes = [
    '- is no objective. IPTD is the greatest one-way delay, and IPDV its range.',
    'Packets is how many must arrive with no error to pass at 95% confidence.',
    routeKm > 0
      ? `A route of ${formatCount(routeKm)} km adds ${propagation} ms to IPTD, which is included. It adds nothing end to end.`
      : 'A route over 200 km adds to IPTD: pass --distance or --route.',
  ];
  return `${renderTable({ header, rows: cells, figures }, { colour: false, width: 110 })}\n${notes.join('\n')}\n`;
}
