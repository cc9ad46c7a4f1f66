import { mean, sumNthPowerDeviations } from 'simple-statistics';

/** House choices. A warning gives no verdict. */
export const JACK_DRIFT = {
  mostPours: 60,
  leastEarlier: 5,
  leastRecent: 3,
  mostRecent: 20,
  /** Standard errors between the recent pours and the earlier ones. */
  leastScore: 3.5,
  /** As shares of the elongation limit: the least move that matters, and a level that always does. */
  leastMove: 0.2,
  offCentre: 0.5,
};

/** Deviations are in percent. */
export interface JackDrift {
  /** The mean of the recent pours. */
  level: number;
  recentPours: number;
  /** Absent for a jack that has not moved, but sits far from its target. */
  earlier?: { level: number; pours: number };
}

function scoreOfSplit(earlier: number[], recent: number[]): number {
  const squares = sumNthPowerDeviations(earlier, 2) + sumNthPowerDeviations(recent, 2);
  const variance = squares / (earlier.length + recent.length - 2);
  const error = Math.sqrt(variance * (1 / earlier.length + 1 / recent.length));
  return Math.abs(mean(recent) - mean(earlier)) / error;
}

function clearestMove(means: number[], limit: number): JackDrift | undefined {
  const { leastEarlier, leastRecent, mostRecent, leastScore, leastMove } = JACK_DRIFT;
  const longest = Math.min(mostRecent, means.length - leastEarlier);
  let [found, bestScore]: [JackDrift | undefined, number] = [undefined, leastScore];
  for (let recentPours = leastRecent; recentPours <= longest; recentPours++) {
    const [earlier, recent] = [means.slice(0, -recentPours), means.slice(-recentPours)];
    const [before, level] = [mean(earlier), mean(recent)];
    const side = Math.sign(level);
    // A jack that has come back towards its target is no worry.
    const lately = mean(recent.slice(-leastRecent));
    const outward = Math.min(side * (level - before), side * level, side * lately);
    const score = scoreOfSplit(earlier, recent);
    if (outward < leastMove * limit || score < bestScore) continue;
    found = { level, recentPours, earlier: { level: before, pours: earlier.length } };
    bestScore = score;
  }
  return found;
}

/**
 * Tests one jack's mean elongation deviation on each pour since its calibration, oldest first.
 * A pour's strands share a pack, a temperature and a crew, so they count as one observation.
 */
export function jackDrift(pourMeans: readonly number[], limit: number): JackDrift | undefined {
  const { mostPours, leastRecent, offCentre } = JACK_DRIFT;
  const means = pourMeans.slice(-mostPours);
  if (means.length < leastRecent) return undefined;
  const level = mean(means.slice(-leastRecent));
  const isOffCentre = Math.abs(level) >= offCentre * limit;
  const standing = isOffCentre ? { level, recentPours: leastRecent } : undefined;
  return clearestMove(means, limit) ?? standing;
}
