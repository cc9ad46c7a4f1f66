import { mean } from 'simple-statistics';

/** House choices. They raise signals, and give no verdict. */
export const CONTROL_CHART = {
  minPoints: 10,
  /** The control limits, in standard deviations from the mean. */
  limit: 3,
  /** What a CUSUM forgives of each point, and the sum at which it signals, in standard deviations. */
  cusumSlack: 0.5,
  cusumLimit: 5,
};

/** The mean range of two normal values, in standard deviations. */
const RANGE_OF_TWO = 2 / Math.sqrt(Math.PI);

export const RUN_RULE_NAMES = {
  'beyond-limit': 'Beyond a control limit',
  'two-of-three': 'Two of three beyond 2σ',
  'four-of-five': 'Four of five beyond 1σ',
  'one-side': 'Eight in a row on one side',
  trend: 'Six in a row rising or falling',
} as const;

export type RunRule = keyof typeof RUN_RULE_NAMES;

const ZONE_RULES: { rule: RunRule; count: number; of: number; beyond: number }[] = [
  { rule: 'beyond-limit', count: 1, of: 1, beyond: CONTROL_CHART.limit },
  { rule: 'two-of-three', count: 2, of: 3, beyond: 2 },
  { rule: 'four-of-five', count: 4, of: 5, beyond: 1 },
  { rule: 'one-side', count: 8, of: 8, beyond: 0 },
];
const TREND_LENGTH = 6;

export interface ControlPoint {
  /** The rules whose run ends at this point. */
  signals: RunRule[];
  /** The sums of what lay above and below the mean. `below` is zero or negative. */
  above: number;
  below: number;
}

export interface ControlChart {
  centre: number;
  /** From the differences between neighbours, so that a shift does not widen its own limits. */
  sigma: number;
  lower: number;
  upper: number;
  cusumLimit: number;
  points: ControlPoint[];
}

function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] ?? value));
}

/** `scores` are in standard deviations from the mean, and end at the point in question. */
function signalsAtEnd(scores: number[]): RunRule[] {
  const side = Math.sign(scores.at(-1) ?? 0);
  const signals = ZONE_RULES.flatMap(({ rule, count, of, beyond }) => {
    const areBeyond = scores.slice(-of).map((score) => side * score > beyond);
    return areBeyond.at(-1) && areBeyond.filter(Boolean).length >= count ? rule : [];
  });
  const directions = stepsOf(scores.slice(-TREND_LENGTH)).map(Math.sign);
  const net = directions.reduce((sum, direction) => sum + direction, 0);
  return Math.abs(net) === TREND_LENGTH - 1 ? [...signals, 'trend'] : signals;
}

/** An individuals chart and its CUSUM. Undefined for too few values, or values that never vary. */
export function controlChart(values: readonly number[]): ControlChart | undefined {
  if (values.length < CONTROL_CHART.minPoints) return undefined;
  const centre = mean([...values]);
  const sigma = mean(stepsOf(values).map(Math.abs)) / RANGE_OF_TWO;
  if (sigma === 0) return undefined;

  const scores = values.map((value) => (value - centre) / sigma);
  const slack = CONTROL_CHART.cusumSlack * sigma;
  let [above, below] = [0, 0];
  const points = values.map((value, index) => {
    above = Math.max(0, above + value - centre - slack);
    below = Math.min(0, below + value - centre + slack);
    return { signals: signalsAtEnd(scores.slice(0, index + 1)), above, below };
  });
  const reach = CONTROL_CHART.limit * sigma;
  const cusumLimit = CONTROL_CHART.cusumLimit * sigma;
  return { centre, sigma, lower: centre - reach, upper: centre + reach, cusumLimit, points };
}
