// One-sided exact (Clopper-Pearson) bounds on a ratio of `count` in `total`. `alpha` is 1 less the confidence.
import gammainc from '@stdlib/math-base-special-gammainc';

const ALPHA = 0.05;
/** Beyond this count Pratt's approximation is within a millionth at 99%, and summing the terms would only cost time. */
const MOST_TERMS = 2000;

export function upperBound(count: number, total: number, alpha = ALPHA): number {
  if (count >= total) return 1;
  if (count > total / 2) return 1 - lowerBound(total - count, total, alpha);
  return solve(Math.ceil(count), total, alpha, normalDeviate(alpha));
}

export function lowerBound(count: number, total: number, alpha = ALPHA): number {
  if (count < 1) return 0;
  if (count > total / 2) return 1 - upperBound(Math.max(0, total - count), total, alpha);
  return solve(Math.floor(count) - 1, total, 1 - alpha, -normalDeviate(alpha));
}

/** How many packets must pass with no fault to show that a ratio is within a limit. */
export function faultlessNeeded(limit: number): number {
  return Math.ceil(Math.log(ALPHA) / Math.log1p(-limit));
}

/** The ratio at which `count` or fewer in `total` has the chance `chance`, by Newton's method. */
function solve(count: number, total: number, chance: number, z: number): number {
  if (count === 0) return -Math.expm1(Math.log(chance) / total);
  if (count >= total) return 1;
  let ratio = pratt(count, total, z);
  if (count > MOST_TERMS) return ratio;
  let logWays = 0;
  for (let index = 0; index < count; index++) logWays += Math.log((total - index) / (index + 1));
  // Far in a tail, the first guess or a step can be wild. Halving what is left then stands in for it.
  let [low, high] = [0, 1];
  for (let step = 0; step < 100; step++) {
    if (!(ratio > low && ratio < high)) ratio = (low + high) / 2;
    const exactly = Math.exp(logWays + count * Math.log(ratio) + (total - count) * Math.log1p(-ratio));
    let atMost = 0;
    for (let index = count, term = exactly; index >= 0 && term > atMost * 1e-17; index--) {
      atMost += term;
      term *= (index * (1 - ratio)) / ((total - index + 1) * ratio);
    }
    if (atMost > chance) low = ratio;
    else high = ratio;
    const change = ((atMost - chance) * (1 - ratio)) / ((total - count) * exactly);
    if (Math.abs(change) < ratio * 1e-12 || high - low < ratio * 1e-12) break;
    ratio += change;
  }
  return ratio;
}

let latest = { alpha: NaN, deviate: NaN };

/** What a standard normal variable exceeds with the chance `alpha`, up to a half. Half its square is a gamma variable. */
function normalDeviate(alpha: number): number {
  if (alpha === latest.alpha) return latest.deviate;
  let [low, high] = [0, 10];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    if (gammainc(middle ** 2 / 2, 0.5, true, true) > 2 * alpha) low = middle;
    else high = middle;
  }
  latest = { alpha, deviate: low };
  return low;
}

/** Pratt 1968, as given by Blyth, JASA 81 (1986). */
function pratt(count: number, total: number, z: number): number {
  const [a, b] = [count + 1, total - count];
  const root = Math.sqrt(9 * a * b * (9 * total + 5 - z * z) + total + 1);
  const cubed = (81 * a * b - 9 * total - 8 - 3 * z * root) / (81 * a * a - 9 * a * (2 + z * z) + 1);
  return 1 / (1 + (a / b) ** 2 * cubed ** 3);
}
