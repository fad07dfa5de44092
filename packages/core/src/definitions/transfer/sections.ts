// From sections in series to their path: YD/T 1171 §9.2, and ITU-T Y.1540 §6.11.2.
import { sum } from '../../numbers.ts';
import type { Parameters } from '../../report.ts';
import { measured } from './parameters.ts';

/** The 99.9% quantile of the standard normal distribution, as §9.2.4 gives it. */
const X = 3.09;

/**
 * Estimates a path's parameters from those that `y1540` gives for each of its sections, which are taken to be independent.
 * One that any section lacks is left out.
 */
export function composeSections(sections: readonly Parameters[]): Parameters {
  if (sections.length === 0) return {};
  const each = (name: string): number[] => sections.map((section) => section[name] ?? NaN);
  const inSeries = (ratios: number[]): number =>
    0 - Math.expm1(sum(ratios.map((ratio) => Math.log1p(-ratio))));
  const leastLoss = sections.map(({ iplr, iplrMargin }) => Math.max(0, (iplr ?? NaN) - (iplrMargin ?? 0)));
  const [means, deviations, least] = ['mean', 'deviation', 'min'].map((what) => each(`${what}DelaySeconds`));
  const thirdMoments = each('ipdvSeconds').map((ipdv, place) => {
    const [mean, sigma, upper] = [means[place], deviations[place], least[place] + ipdv];
    return sigma === 0 ? 0 : ((6 * (X - (upper - mean) / sigma)) / (1 - X * X)) * sigma ** 3;
  });
  const sigma = Math.hypot(...deviations);
  const skew = sigma === 0 ? 0 : sum(thirdMoments) / sigma ** 3;
  const upper = sum(means) + sigma * (X - (skew * (1 - X * X)) / 6);

  const [capacities, left] = [each('capacityBitsPerSecond'), each('availableBitsPerSecond')];
  return measured({
    iplr: inSeries(each('iplr')),
    iplrMargin: inSeries(each('iplr')) - inSeries(leastLoss) || null,
    iper: inSeries(each('iper')),
    iptdSeconds: sum(means),
    ipdvSeconds: upper - sum(least),
    minDelaySeconds: sum(least),
    meanDelaySeconds: sum(means),
    deviationDelaySeconds: sigma,
    quantileDelaySeconds: upper,
    capacityBitsPerSecond: Math.min(...capacities),
    availableBitsPerSecond: Math.min(...left),
    tightCapacityBitsPerSecond: capacities[left.indexOf(Math.min(...left))],
  });
}
