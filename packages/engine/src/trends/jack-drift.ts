import { mean, sumNthPowerDeviations } from 'simple-statistics';

/** House choices. A warning gives no verdict. */
export const JACK_DRIFT = {
  maxPours: 60,
  minEarlier: 5,
  minRecent: 3,
  maxRecent: 20,
  /** Standard errors between the recent pours and the earlier ones. */
  minScore: 3.5,
  /** As shares of the elongation limit: the least move that matters, and a level that always does. */
  minMove: 0.2,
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
  const { minEarlier, minRecent, maxRecent, minScore, minMove } = JACK_DRIFT;
  const longest = Math.min(maxRecent, means.length - minEarlier);
  let [found, bestScore]: [JackDrift | undefined, number] = [undefined, minScore];
  for (let recentPours = minRecent; recentPours <= longest; recentPours++) {
    const [earlier, recent] = [means.slice(0, -recentPours), means.slice(-recentPours)];
    const [before, level] = [mean(earlier), mean(recent)];
    const side = Math.sign(level);
    // A jack that has come back towards its target is no worry.
    const lately = mean(recent.slice(-minRecent));
    const outward = Math.min(side * (level - before), side * level, side * lately);
    const score = scoreOfSplit(earlier, recent);
    if (outward < minMove * limit || score < bestScore) continue;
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
  const { maxPours, minRecent, offCentre } = JACK_DRIFT;
  const means = pourMeans.slice(-maxPours);
  if (means.length < minRecent) return undefined;
  const level = mean(means.slice(-minRecent));
  const isOffCentre = Math.abs(level) >= offCentre * limit;
  const standing = isOffCentre ? { level, recentPours: minRecent } : undefined;
  return clearestMove(means, limit) ?? standing;
}
