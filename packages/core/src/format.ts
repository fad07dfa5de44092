export function formatCount(count: number): string {
  const [whole, fraction] = String(Number(count.toFixed(count < 100 ? 2 : 0))).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** "1 user", "2,000 users". */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Rounds down, so that a figure never seems to meet a target it missed, nor shows as 100%. */
export function formatAvailability(availability: number | null): string {
  if (availability === null) return 'unknown';
  if (availability >= 1) return '100%';
  const decimals = Math.min(10, Math.max(3, Math.ceil(nines(availability) - 1e-9)));
  const steps = 10 ** (decimals + 2);
  // Not floor(), because 0.29 × 100 is 28.999999999999996.
  const nearest = Math.round(availability * steps);
  const reached = nearest / steps > availability ? nearest - 1 : nearest;
  return `${reached / 10 ** decimals}%`;
}

/** A share as a percentage of two significant digits, which is 0% or 100% only when it is exactly that. */
export function formatShare(share: number): string {
  if (share > 0.99) return formatAvailability(share);
  const percent = Number((share * 100).toPrecision(2));
  return percent > 0 && percent < 1e-6 ? '<0.000001%' : `${percent}%`;
}

/** In full, as a target or a setting was written. */
export function formatPercent(ratio: number): string {
  return `${(ratio * 100).toFixed(10).replace(/\.?0+$/, '')}%`;
}

export function isRatioParameter(parameter: string): boolean {
  return /(Ratio|Share)$|^(ip(er|dr|lr|rr|lrMargin)|ssr|cesr)$/.test(parameter);
}

/** A ratio of packets as engineers write it: 0, 0.12 or 3.1e-5. */
export function formatRatio(ratio: number): string {
  const rounded = Number(ratio.toPrecision(3));
  return ratio === 0 || ratio >= 0.01 ? String(rounded) : rounded.toExponential();
}

/** A parameter that has a limit, which is a ratio of packets unless its name gives a unit. */
export function formatParameter(parameter: string, value: number): string {
  if (parameter.endsWith('BitsPerSecond')) return formatRate(value);
  return parameter.endsWith('Seconds') ? formatDuration(value) : formatRatio(value);
}

/** "16 Mbit/s". */
export function formatRate(bitsPerSecond: number, digits = 3): string {
  const rounded = Number(bitsPerSecond.toPrecision(digits));
  const power = Math.min(4, Math.max(0, Math.floor(Math.log10(rounded) / 3)));
  return `${Number((rounded / 1000 ** power).toPrecision(digits))} ${['', 'k', 'M', 'G', 'T'][power]}bit/s`;
}

/** "IPTD" for iptdSeconds. */
export function nameOfParameter(parameter: string): string {
  return parameter.replace(/^strict|Seconds$/g, '').toUpperCase();
}

/** "Mean join" for meanJoinSeconds: the unit says the rest. */
export function titleOf(parameter: string): string {
  const words = parameter
    .replace(/(?<=.)(Seconds|Share|BitsPerSecond)$/, '')
    .replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/\b(ip(er|dr|lr|rr|td|dv)|udp|hl(srd|ad|dtd|sd)|ssr|cesr)\b/, (initials) =>
      initials.toUpperCase(),
    );
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** 0.999 is three nines. */
export function nines(availability: number): number {
  return -Math.log10(1 - availability);
}

const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
] as const;

/** To its two largest units: "1 h 5 min", "45 s". */
export function formatDuration(seconds: number): string {
  if (seconds > 0 && seconds < 1) return `${Number((seconds * 1000).toPrecision(3))} ms`;
  if (seconds < 60) return `${Number(seconds.toPrecision(3))} s`;
  const largest = (value: number): number => UNITS.findIndex(([, size]) => value >= size);
  const [, step] = UNITS[largest(seconds) + 1];
  const rounded = Math.round(seconds / step) * step;
  const [[name, size], [nextName, nextSize]] = UNITS.slice(largest(rounded));
  const rest = (rounded % size) / nextSize;
  return `${formatCount(Math.floor(rounded / size))} ${name}${rest ? ` ${rest} ${nextName}` : ''}`;
}

/** To the second, where money may depend on it: "1 d 1 h 14 min 3 s". */
export function formatInFull(seconds: number): string {
  if (seconds < 60) return formatDuration(seconds);
  let left = Math.round(seconds);
  return UNITS.flatMap(([name, size]) => {
    const count = Math.floor(left / size);
    left -= count * size;
    return count > 0 ? `${formatCount(count)} ${name}` : [];
  }).join(' ');
}

/** Clock time is given in full. */
export function formatAmount(unit: 'seconds' | 'user-seconds' | 'attempts', amount: number): string {
  return { seconds: formatInFull, 'user-seconds': formatDuration, attempts: formatCount }[unit](amount);
}

/** Users' text inside a message: quoted, and cut short. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

/** "a, b and c", or "a, b and 7 more". */
export function formatList(items: readonly string[], most = Infinity): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
