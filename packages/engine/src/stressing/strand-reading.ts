import type { Band, LimitBook } from '../limits';
import { type Force, inUnit, type Length, type Phrase, say, type Stress } from '../quantities';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';
import { forceAtPressure, type GaugeCurve, orderedGaugeCurve } from './gauge-curve';
import { STRESSING_RULES } from './rules';
import { bandAroundTarget, jackLimitCheck, type StrandTargets, tapeTargetOf } from './targets';

/** One strand, read before lock-off unless its targets say that the tape is read after. */
export interface StrandReadingInput {
  targets: StrandTargets;
  force?: Force;
  /** Gives the force, through `calibration`, when none was read directly. */
  gaugePressure?: Stress;
  calibration?: GaugeCurve;
  elongation?: Length;
  /** This strand is outside the sample, so it needs no elongation. One that is given is judged. */
  forceOnly?: boolean;
}

function readForce(input: StrandReadingInput, sheet: Worksheet): { force?: number; note?: Phrase } {
  const { force, gaugePressure, calibration } = input;
  if (force !== undefined) return { force };
  if (gaugePressure === undefined) return { note: say`No force was read.` };

  sheet.write(gaugePressure, { label: 'Gauge pressure', unit: 'psi' });
  if (!calibration) return { note: say`The jack has no calibration to turn pressure into force.` };
  const fromGauge = forceAtPressure(calibration, gaugePressure);
  if (fromGauge === undefined) {
    return { note: say`The pressure lies beyond the ends of the jack's calibration.` };
  }
  sheet.write(fromGauge, {
    label: 'Force',
    formula: "The pressure on the jack's calibration",
    unit: 'lb',
    as: 'measuredForce',
  });
  return { force: fromGauge };
}

/** Above its calibration a gauge gives no force, but the force is more than the top point's. */
function overstressCheck(input: StrandReadingInput, limits: LimitBook): Check[] {
  const { gaugePressure, calibration, targets } = input;
  const top = calibration && orderedGaugeCurve(calibration).at(-1);
  if (!top || gaugePressure === undefined || gaugePressure <= top[0]) return [];
  const note = say`The pressure is above the top of the calibration, so the force is more than ${inUnit(top[1], 'lb')}.`;
  return jackLimitCheck(top[1], 'Measured force', targets, limits).map((atTop) =>
    atTop.verdict === 'fail'
      ? { ...atTop, note }
      : { ...atTop, verdict: 'incomplete', measured: undefined, note },
  );
}

/** A force read directly is the one judged, but a gauge that contradicts it must not go unseen. */
function warnOfGauge(input: StrandReadingInput, forces: Band | undefined, sheet: Worksheet): void {
  const { force, gaugePressure, calibration } = input;
  if (force === undefined || gaugePressure === undefined || !calibration) return;
  const fromGauge = forceAtPressure(calibration, gaugePressure);
  if (fromGauge === undefined) return;
  if (check(STRESSING_RULES.force, forces, fromGauge)[0]?.verdict !== 'fail') return;
  sheet.warn(
    say`The force read directly was judged. The gauge gives ${inUnit(fromGauge, 'lb')}, which is outside the limits.`,
  );
}

function writeDeviation(
  measured: number | undefined,
  target: number,
  { label, as }: { label: string; as: string },
  sheet: Worksheet,
): number | undefined {
  if (measured === undefined) return undefined;
  // With no minus sign, the record is one-byte text, which is quicker to hash and to store.
  const formula = 'measured / target, less 1';
  return sheet.write((measured / target - 1) * 100, { label, as, formula, unit: '%' });
}

/** A plant keeps millions of these, so the input is small and the working short. */
export const strandReading: Calculation<StrandReadingInput> = {
  name: 'strand-reading',
  work(input, sheet, limits) {
    const { targets, elongation } = input;
    const { jackForce, postTensioned } = targets;
    const tapeTarget = tapeTargetOf(targets);
    const rules = STRESSING_RULES;

    const { force, note } = readForce(input, sheet);
    const forceLine = { label: 'Force deviation', as: 'forceDeviation' };
    const forceOff = writeDeviation(force, jackForce, forceLine, sheet);
    const forces = bandAroundTarget(limits.band(rules.force.id, { postTensioned }), jackForce);
    sheet.add(check(rules.force, forces, force, { unit: 'lb', note }));
    warnOfGauge(input, forces, sheet);
    if (force === undefined) sheet.add(overstressCheck(input, limits));

    if (elongation !== undefined || !input.forceOnly) {
      const tapeLine = { label: 'Elongation deviation', as: 'elongationDeviation' };
      const tapeOff = writeDeviation(elongation, tapeTarget, tapeLine, sheet);
      const percentages = limits.band(rules.elongation.id, { postTensioned });
      const lengths = bandAroundTarget(percentages, tapeTarget);
      sheet.add(check(rules.elongation, lengths, elongation, { unit: 'in' }));

      const hasBoth = forceOff !== undefined && tapeOff !== undefined;
      const apart = hasBoth ? Math.abs(forceOff - tapeOff) : undefined;
      sheet.add(check(rules.agreement, limits.band(rules.agreement.id, { postTensioned }), apart));
    }

    if (force !== undefined && targets.breakingForce !== undefined) {
      sheet.add(jackLimitCheck(force, 'Measured force', targets, limits));
    }
  },
};
