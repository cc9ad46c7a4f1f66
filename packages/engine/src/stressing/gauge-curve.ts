import { readTable, type Force, type Stress } from '../quantities';
import { Refusal } from '../refusal';

/** A jack's calibration: pairs of gauge pressure and force, in any order. */
export type GaugeCurve = [Stress, Force][];

/** The points in rising order. Refuses a curve that no jack could have. */
export function orderedGaugeCurve(curve: GaugeCurve): GaugeCurve {
  const points = curve.toSorted((a, b) => a[0] - b[0]);
  if (points.length < 2) throw new Refusal('calibration', 'Give at least two points.');

  const rises = points.every(([pressure, force], index) => {
    const before = points[index - 1];
    return !before || (pressure > before[0] && force > before[1]);
  });
  if (!rises) {
    throw new Refusal('calibration', 'Each point needs a higher pressure and force than the last.');
  }
  return points;
}

/** Undefined beyond either end of the curve. */
export function forceAtPressure(curve: GaugeCurve, pressure: Stress): Force | undefined {
  return readTable(orderedGaugeCurve(curve), pressure) as Force | undefined;
}

/** Undefined beyond either end of the curve. */
export function pressureAtForce(curve: GaugeCurve, force: Force): Stress | undefined {
  const inverse = orderedGaugeCurve(curve).map((point) => [point[1], point[0]] as const);
  return readTable(inverse, force) as Stress | undefined;
}
