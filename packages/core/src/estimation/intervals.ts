import { lowerBound, upperBound } from '../definitions/transfer/binomial.ts';

/**
 * Exact bounds on a ratio, each wrong with a chance of at most `alpha`. Tests that depend on each other are worth
 * fewer: `worth` of them, with the same ratio (Korn and Graubard 1998). Their count then lies between two whole ones.
 */
export function ratioBounds(count: number, total: number, alpha: number, worth = total): [number, number] {
  const scaled = (count * worth) / total;
  const [below, share] = [Math.floor(scaled), scaled % 1];
  const between = (bound: typeof lowerBound): number =>
    (1 - share) * bound(below, worth, alpha) + (share && share * bound(below + 1, worth, alpha));
  return [between(lowerBound), between(upperBound)];
}

/** Exact bounds on the mean of a Poisson count (Garwood 1936), which is a binomial one of very many trials. */
export function countBounds(count: number, alpha: number): [number, number] {
  const trials = 1e12 * (count + 1);
  return [trials * lowerBound(count, trials, alpha), trials * upperBound(count, trials, alpha)];
}

/** What so many tests are worth if each has this correlation with the next, as in a Markov chain. */
export function worthOf(tests: number, correlation: number): number {
  return Math.max(Math.min(1, tests), Math.floor((tests * (1 - correlation)) / (1 + correlation) + 1e-6));
}

/** Of two tests `gap` apart, where outages are rare and their lengths exponential. */
export function correlationOver(gap: number, restoreTime: number | undefined): number {
  return restoreTime === undefined ? 0 : Math.exp(-gap / restoreTime);
}
