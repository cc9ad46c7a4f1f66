import { linearRegression, mean, sum, sumNthPowerDeviations } from 'simple-statistics';
import { around, studentT, type Interval } from './forecast';

export type Point = [x: number, y: number];

export interface Line {
  /** The slope is above zero by more than its own margin. */
  surelyRises: boolean;
  /** Where one new case will lie. With `through`, the line is moved to pass through that point. */
  predict: (x: number, through?: Point) => Interval;
}

/** Least squares, with prediction intervals. It needs three `cases`, the points that are independent. */
export function fitLine(points: Point[], cases = points.length): Line {
  const count = points.length;
  const xs = points.map(([x]) => x);
  const centre: Point = [mean(xs), mean(points.map(([, y]) => y))];
  const spreadOfX = sumNthPowerDeviations(xs, 2);
  const isFlat = new Set(xs).size === 1;
  const slope = isFlat ? 0 : linearRegression(points).m;

  const onLine = (x: number, [x0, y0]: Point): number => y0 + slope * (x - x0);
  const variance = sum(points.map(([x, y]) => (y - onLine(x, centre)) ** 2)) / (count - 2);
  const slopeVariance = isFlat ? 0 : (variance / spreadOfX) * (count / cases);
  const t = studentT(cases - 2);
  return {
    surelyRises: slope > t * Math.sqrt(slopeVariance),
    predict(x, through = centre) {
      const error = Math.sqrt(variance * (1 + 1 / cases) + slopeVariance * (x - through[0]) ** 2);
      return around(onLine(x, through), t * error);
    },
  };
}
