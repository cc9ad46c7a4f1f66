import { type Limit, LimitBook } from '../limits';
import { atMost, inUnit, type Length, quantity, say } from '../quantities';
import { Refusal } from '../refusal';
import { factsOfMember } from '../sections';
import { type Calculation, judge, type Judgement, type Worksheet } from '../verdicts';
import { writeAsCastCamber } from './as-cast';
import { predictCamber, type PredictedCamber } from './prediction';
import { camberChecks } from './reading-checks';
import type { CamberReadingInput, LevelReadings } from './reading-input';
import { CAMBER_RULES } from './rules';

/** The rise at midspan above the line between the ends, so sloping supports do not matter. */
export function camberFromLevels({ left, middle, right, kind }: LevelReadings): Length {
  const chord = (left + right) / 2;
  return quantity(kind === 'rod' ? chord - middle : middle - chord, 'in');
}

function writeMeasured(
  { measured, levels }: CamberReadingInput,
  sheet: Worksheet,
): Length | undefined {
  const line = { label: 'Measured camber', unit: 'in', as: 'measuredCamber' } as const;
  if (!levels) return measured === undefined ? undefined : sheet.write(measured, line);
  if (measured !== undefined) {
    throw new Refusal('levels', 'Give the camber or the three level readings, not both.');
  }
  sheet.write(levels.left, { label: 'Level at the left end', unit: 'in' });
  sheet.write(levels.middle, { label: 'Level at midspan', unit: 'in' });
  sheet.write(levels.right, { label: 'Level at the right end', unit: 'in' });
  const formula =
    levels.kind === 'rod' ? '(left + right) / 2 − midspan' : 'midspan − (left + right) / 2';
  return sheet.write(camberFromLevels(levels), { ...line, formula });
}

function predictedStage(stage: CamberReadingInput['stage']): keyof PredictedCamber {
  return stage === 'shipping' ? 'storage' : stage;
}

/** Shows both cambers, and gives the one that governs. */
function writeExpected(
  { stage, design, designAtRelease, prediction }: CamberReadingInput,
  sheet: Worksheet,
): Length | undefined {
  const predicted = prediction && predictCamber(prediction, sheet);
  const calculated = predicted?.[predictedStage(stage)];
  if (calculated !== undefined) {
    sheet.write(calculated, {
      label: 'Calculated camber at this stage',
      unit: 'in',
      as: 'calculatedCamber',
    });
  }
  if (design !== undefined) {
    sheet.write(design, {
      label: 'Design camber, from the drawings',
      unit: 'in',
      as: 'designCamber',
    });
  }
  let expected = design ?? calculated;
  if (expected === undefined) return undefined;
  let formula = design === undefined ? 'the calculated camber' : 'the design camber governs';
  if (stage === 'release' && predicted?.storage !== undefined) {
    expected = quantity(expected + predicted.storage - predicted.release, 'in');
    formula += ', with the rise from resting on supports with an overhang';
  } else if (design === undefined && designAtRelease !== undefined && predicted) {
    expected = quantity(designAtRelease + expected - predicted.release, 'in');
    formula = 'the design camber at release + the calculated growth since';
  }
  return sheet.write(expected, {
    label: 'Expected camber',
    formula,
    unit: 'in',
    as: 'expectedCamber',
  });
}

function writeAsCast(
  { stage, prediction, asCast }: CamberReadingInput,
  sheet: Worksheet,
): Length | undefined {
  return (
    prediction && asCast && writeAsCastCamber(prediction, asCast, predictedStage(stage), sheet)
  );
}

function warnOfConditions(
  { member, stage, age, inSun }: CamberReadingInput,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  if (inSun) sheet.warn(say`Sun on one face changes camber. Read it again in shade or at dawn.`);
  if (stage !== 'release' || age === undefined) return;
  const window = limits.band(CAMBER_RULES.releaseWindow.id, factsOfMember(member))?.upper;
  if (window && !atMost(age, window.value)) {
    const [late, allowed] = [inUnit(age, 'h'), inUnit(window.value, 'h')];
    sheet.warn(
      say`Read ${late} after release, later than the ${allowed} allowed. Camber has grown since.`,
    );
  }
}

function warnIfAstray(
  departure: number,
  expected: number,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const allowed = limits.band(CAMBER_RULES.stray.id, { expected: Math.abs(expected) })?.upper;
  if (!allowed || atMost(Math.abs(departure), allowed.value)) return;
  const [by, side] = [inUnit(Math.abs(departure), 'in'), departure > 0 ? 'above' : 'below'];
  sheet.warn(say`Camber is ${by} ${side} the ${inUnit(expected, 'in')} expected at this age.`);
}

export const camberReadingCalculation: Calculation<CamberReadingInput> = {
  name: 'camber-reading',
  work(input, sheet, limits) {
    const expected = writeExpected(input, sheet);
    const asCast = writeAsCast(input, sheet);
    const measured = writeMeasured(input, sheet);
    sheet.add(camberChecks(input, limits, { measured, expected }));
    warnOfConditions(input, sheet, limits);
    if (measured === undefined || expected === undefined) return;

    sheet.write(measured - expected, {
      label: 'Departure',
      formula: 'measured − expected',
      unit: 'in',
      as: 'departure',
    });
    const likeliest = input.design ?? asCast ?? expected;
    const isUnbounded = sheet.checks.every(({ rule, verdict }) => {
      return rule === CAMBER_RULES.guard.id && verdict === 'pass';
    });
    if (isUnbounded) warnIfAstray(measured - likeliest, likeliest, sheet, limits);
  },
};

/** For a reading that nothing limits, such as that of a product with no camber tolerance. */
export const camberNotedCalculation: Calculation<CamberReadingInput> = {
  ...camberReadingCalculation,
  name: 'camber-noted',
  judgesNothing: true,
};

/** Judges a reading where a limit applies at its stage. Otherwise it is kept with no verdict. */
export function judgeCamberReading(
  input: CamberReadingInput,
  limits: readonly Limit[],
): Judgement<CamberReadingInput> {
  const isBlank = input.measured === undefined && !input.levels;
  const isJudged = isBlank || camberChecks(input, new LimitBook(limits)).length > 0;
  return judge(isJudged ? camberReadingCalculation : camberNotedCalculation, input, limits);
}
