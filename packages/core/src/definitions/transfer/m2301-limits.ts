// The objectives of ITU-T M.2301: Table 2, shared out as §9 says.

export const CLASSES = ['0', '1', '2', '3', '4', '5'] as const;

export const PORTIONS = {
  'end-to-end': 'Table 2',
  domain: 'Table 3',
  'inter-domain-link': 'Table 4',
  'access-link': 'Table 5',
  'router-link': 'Table I.1',
} as const;
export type Portion = keyof typeof PORTIONS;

/** Delays are in milliseconds. `null` is no objective. */
export type Limits = Record<'iptd' | 'ipdv' | 'iplr' | 'iper' | 'ipdr', number | null>;

const RATIOS = { iplr: 5e-4, iper: 5e-5, ipdr: 5e-4 };
const SHORT_PATH = { domains: 3, propagation: 50 };
const LONG_PATH = { domains: 8, propagation: 137 };
const END_TO_END = {
  0: { iptd: 100, ipdv: 50, ...SHORT_PATH },
  1: { iptd: 400, ipdv: 50, ...LONG_PATH },
  2: { iptd: 100, ipdv: null, ...SHORT_PATH },
  3: { iptd: 400, ipdv: null, ...LONG_PATH },
  4: { iptd: 1000, ipdv: null, ...LONG_PATH },
};

export interface LimitSettings {
  readonly class: (typeof CLASSES)[number];
  readonly portion: Portion;
  readonly routeKm?: number;
  /** As the crow flies, if the route is not known. */
  readonly airKm?: number;
}

/** §9.2 to §9.4. Table I.1 repeats Table 4. */
export function shareFor(portion: Portion, domains: number): number {
  if (portion === 'end-to-end') return 1;
  if (portion === 'domain') return 2 / 3 / domains;
  return portion === 'access-link' ? 0.175 / 3 : 0.65 / 3 / (domains - 1);
}

/** §9.5, Table 6. */
function routeLength(airKm: number): number {
  return airKm < 1000 ? 1.5 * airKm : airKm < 1200 ? 1500 : 1.25 * airKm;
}

/** Rounded as the tables are. `propagation` is their P, in milliseconds, which `iptd` includes. */
export function limitsFor(settings: LimitSettings): { limits: Limits; routeKm: number; propagation: number } {
  const { portion, airKm = 0, routeKm = routeLength(airKm) } = settings;
  if (settings.class === '5') {
    return {
      limits: { iptd: null, ipdv: null, iplr: null, iper: null, ipdr: null },
      routeKm,
      propagation: 0,
    };
  }
  const whole = END_TO_END[settings.class];
  if (portion === 'end-to-end') {
    return { limits: { iptd: whole.iptd, ipdv: whole.ipdv, ...RATIOS }, routeKm, propagation: 0 };
  }
  const share = shareFor(portion, whole.domains);
  const part = (ratio: number): number =>
    Number((ratio * share).toPrecision(portion === 'access-link' ? 1 : 2));
  const propagation = routeKm > 200 ? Math.floor(routeKm / 200) : 0;
  const iptd = Math.round((whole.iptd - whole.propagation) * share) + propagation;
  return {
    limits: { iptd, ipdv: null, iplr: part(RATIOS.iplr), iper: part(RATIOS.iper), ipdr: part(RATIOS.ipdr) },
    routeKm,
    propagation,
  };
}
