import {
  addHours,
  type AsCast,
  baseOf,
  type CamberPredictionInput,
  type Check,
  dayOf,
  hoursBetween,
  type Instant,
  inUnit,
  type Phrase,
  predictCamber,
  quantity,
  say,
  withAsCast,
} from '@castbook/engine';
import { camberBasisOf, type camberReadingKind, stageOfReading } from '../../camber';
import type { PourFile, RecordOf } from '../../core';
import { governingTests } from '../../cylinders';
import { dimensionKind, formDimensionKind } from '../../inspections';
import { linePiece, type LinePiece, placedAt, releasedAt } from '../../pours';
import { meanForceOfMark } from '../../projects';
import {
  departureInWords,
  excessInWords,
  failedChecksOf,
  isBelow,
  type SuggestedCause,
} from './suggestion';

const SOURCE = 'BDM 3.4.2.6';
const TELLING = { strengthPercent: 10, forcePercent: 2, hoursInForm: 36 };
const HOURS_IN_DAY = 24;
const SUNDAY = 0;

interface CamberCase {
  file: PourFile;
  piece: LinePiece;
  isLow: boolean;
  design: CamberPredictionInput;
  asCast: AsCast;
}

function spansSunday(from: Instant, to: Instant, timeZone: string): boolean {
  for (let at = addHours(from, HOURS_IN_DAY); at <= to; at = addHours(at, HOURS_IN_DAY)) {
    if (new Date(dayOf(at, timeZone)).getUTCDay() === SUNDAY) return true;
  }
  return false;
}

function recalculated(design: CamberPredictionInput, changed: AsCast): Phrase {
  const input = withAsCast(design, changed);
  const { modulus, strength } = design.concrete;
  // A modulus that the mark gives would hide the strength, so it grows as the formula's does.
  if (modulus && strength && changed.strength) {
    input.concrete.modulus = quantity(modulus * Math.sqrt(changed.strength / strength), 'psi');
  }
  const [was, now] = [predictCamber(design).release, predictCamber(input).release];
  return say`Recalculated with that, the camber at release is ${inUnit(now, 'in')} in place of ${inUnit(was, 'in')}.`;
}

function fromStrength({
  file,
  piece,
  isLow,
  design,
  asCast: { strength },
}: CamberCase): SuggestedCause[] {
  const [placed, released] = [placedAt(file), releasedAt(file)];
  if (!strength || !placed || !released) return [];
  const specified = piece.mark.data.releaseStrength.value;
  const percent = 100 * (strength / specified - 1);
  const tested = say`It tested at ${inUnit(strength, 'psi')}, ${departureInWords(percent)} the ${inUnit(specified, 'psi')} assumed.`;
  if (!isLow) {
    const figures = say`${tested} Weaker concrete is less stiff. ${recalculated(design, { strength })}`;
    return percent < 0
      ? [{ category: 'curing', title: 'Released at a low strength', figures }]
      : [];
  }

  const hours = hoursBetween(placed, released);
  const isLongStay = hours >= TELLING.hoursInForm;
  const stay = spansSunday(placed, released, file.plant.timeZone) ? 'a weekend' : 'a long stay';
  const inForm = say`It was ${inUnit(hours, 'h')} in the form.`;
  if (percent >= TELLING.strengthPercent) {
    return [
      {
        category: isLongStay ? 'schedule' : 'mix',
        title: isLongStay
          ? `Released after ${stay} in the form, at a high strength`
          : 'Released at a high strength',
        figures: say`${inForm} ${tested} Stronger concrete is stiffer, and cambers less. ${recalculated(design, { strength })}`,
      },
    ];
  }
  const testedAt = governingTests(file, piece.project.id, 'release').at(-1)?.testedAt ?? released;
  const sinceTest = hoursBetween(testedAt, released);
  if (sinceTest < HOURS_IN_DAY) return [];
  const figures = say`${inForm} ${tested} That was ${inUnit(sinceTest, 'h')} before release, so it was stronger and stiffer by then.`;
  return [{ category: 'schedule', title: `Released after ${stay} in the form`, figures }];
}

function fromForce({
  piece,
  isLow,
  design,
  asCast: { strandForce },
}: CamberCase): SuggestedCause[] {
  const specified = meanForceOfMark(piece.mark.data);
  if (!strandForce || !specified) return [];
  const percent = 100 * (strandForce / specified - 1);
  if ((isLow ? -percent : percent) < TELLING.forcePercent) return [];
  const figures = say`The strands averaged ${inUnit(strandForce, 'kip')}, ${departureInWords(percent)} the design. ${recalculated(design, { strandForce })}`;
  return [
    {
      category: 'stressing',
      title: `Too ${isLow ? 'little' : 'much'} force in the strands`,
      figures,
    },
  ];
}

/** A strand that was measured out of place, before the pour or after it. */
export function fromStrandPosition(file: PourFile, piece: LinePiece): SuggestedCause[] {
  return [...file.current(formDimensionKind), ...file.current(dimensionKind)]
    .filter(({ body: { data } }) => data.pieceId === piece.id && /strand|harp/.test(data.rule))
    .flatMap(failedChecksOf)
    .map((check) => ({
      category: 'forms',
      title: 'Strands out of place',
      figures: say`${excessInWords(check)}.`,
    }));
}

function fromReading(
  reading: RecordOf<typeof camberReadingKind>,
  { isLow }: CamberCase,
): SuggestedCause[] {
  const { inSun, overhang } = reading.body.data;
  if (isLow) return [];
  const causes: SuggestedCause[] = [];
  if (inSun) {
    const figures = say`It was read in sun at ${{ at: reading.measuredAt }}. A warm top adds camber until it cools.`;
    causes.push({ category: 'testing', title: 'Sun on the top', figures });
  }
  if (overhang?.value) {
    const figures = say`It rested ${inUnit(overhang.value, 'ft')} in from each end, so its weight pulls it down less.`;
    causes.push({ category: 'handling', title: 'Dunnage set in from the ends', figures });
  }
  return causes;
}

/** A cause that moves the camber only part of the way must not end the search. */
function unexplained(failed: Check, { isLow, design, asCast }: CamberCase): SuggestedCause[] {
  const { measured, lower, upper } = failed;
  if (!measured || !lower || !upper) return [];
  const camber = predictCamber(withAsCast(design, asCast)).release;
  const tolerance = (baseOf(upper) - baseOf(lower)) / 2;
  if (Math.abs(baseOf(measured) - camber) <= tolerance) return [];
  return [
    {
      category: 'stressing',
      title: isLow
        ? 'Strands that slipped, are missing or lie high'
        : 'Strands that are extra or lie low',
      figures: say`The pour's records give ${inUnit(camber, 'in')}, which is still too far from the ${measured} read. Look at the ${design.prestress.strands ?? 0} strands at both ends.`,
    },
  ];
}

export function camberCauses(
  reading: RecordOf<typeof camberReadingKind>,
  file: PourFile,
): SuggestedCause[] {
  const piece = linePiece(file, reading.body.data.pieceId);
  const [failed] = failedChecksOf(reading);
  const basis = camberBasisOf(file, piece);
  if (!failed || !basis) return [];
  const found = {
    file,
    piece,
    isLow: isBelow(failed),
    design: basis.design,
    asCast: basis.asCast ?? {},
  };
  const causes = [
    ...fromStrength(found),
    ...fromForce(found),
    ...fromStrandPosition(file, piece),
    ...fromReading(reading, found),
    ...(stageOfReading(reading) === 'release' ? unexplained(failed, found) : []),
  ];
  return causes.map((cause) => ({ ...cause, source: SOURCE }));
}
