import {
  BREAK_PURPOSE_NAMES,
  type BreakPurpose,
  CAMBER_STAGE_NAMES,
  type Step,
} from '@castbook/contracts';
import {
  asSaid,
  hoursBetween,
  inUnit,
  isSmallCylinder,
  type Phrase,
  say,
  type Verdict,
} from '@castbook/engine';
import { SHAPE_MEASURE_NAMES, SHAPE_MEASURES, type ShapeReading } from '../camber';
import type { PourFile } from '../core';
import { coreTestsOf, cylinderLabelsOf, type StrengthTest, testsFor } from '../cylinders';
import { judgedFileOf } from '../gates';
import { inWordsOf, linePiece } from '../pours';

/** One result, and how it was judged. With no verdict, nothing limits it. */
export interface KeyResult {
  value: Phrase;
  /** Its age or stage, and anything that was done to the figure. */
  about: Phrase;
  verdict?: Verdict;
}

/** Something that is asked of a piece, with every result that it has for it. */
export interface KeyFigure {
  title: string;
  step: Step;
  required?: Phrase;
  results: KeyResult[];
}

const TOLD_IN_DAYS_FROM_HOURS = 48;

function ageInWords(hours: number): Phrase {
  return [inUnit(hours, hours < TOLD_IN_DAYS_FROM_HOURS ? 'h' : 'd')];
}

function resultOfTest(test: StrengthTest): KeyResult {
  const { judgement, cylinders, testedAt, isLate } = test;
  const { smallCylinderFactor: factor = 1, specimens } = judgement.input;
  const age = ageInWords(hoursBetween(cylinders[0]?.mouldedAt ?? testedAt, testedAt));
  const applied =
    factor !== 1 && specimens.some(isSmallCylinder) ? `, with a 4 × 8 factor of ${factor}` : '';
  const verdict = isLate && judgement.verdict === 'pass' ? 'incomplete' : judgement.verdict;
  return {
    value: say`${judgement.values.mean ?? ''}`,
    about: say`at ${age} (${cylinderLabelsOf(test)})${applied}`,
    verdict,
  };
}

function strength(file: PourFile, pieceId: string, purpose: BreakPurpose): KeyFigure {
  const { mark, project } = linePiece(file, pieceId);
  const required = purpose === 'release' ? mark.data.releaseStrength : mark.data.designStrength;
  const cores = (purpose === 'design' ? coreTestsOf(file, pieceId) : []).map(({ judgement }) => {
    return {
      value: say`${judgement.values.mean ?? ''}`,
      about: say`by cores`,
      verdict: judgement.verdict,
    };
  });
  return {
    title: inWordsOf(file, BREAK_PURPOSE_NAMES[purpose]),
    step: 'cylinders',
    required: [inUnit(required.value, 'psi')],
    results: [...testsFor(file, project.id, purpose).map(resultOfTest), ...cores],
  };
}

function resultOfReading({ record, measured, stage, verdict }: ShapeReading): KeyResult {
  const [check] = record.body.judgement?.checks ?? [];
  const { lower, upper } = asSaid(check ?? {});
  const band = lower && upper ? say`, allowed ${lower} to ${upper}` : [];
  return {
    value: [inUnit(measured, 'in')],
    about: say`${CAMBER_STAGE_NAMES[stage].toLowerCase()}${band}`,
    verdict,
  };
}

/** The first reading and the latest. The packet has those between. */
function firstAndLast(readings: ShapeReading[]): ShapeReading[] {
  return readings.filter((_, index) => index === 0 || index === readings.length - 1);
}

/** A piece's required and tested strengths, and its camber and sweep. */
export function keyFiguresOf(wholeFile: PourFile, pieceId: string): KeyFigure[] {
  const file = judgedFileOf(wholeFile, pieceId);
  const isPrestressed = linePiece(file, pieceId).mark.data.strands.length > 0;
  const shapes = SHAPE_MEASURE_NAMES.map((measure): KeyFigure => {
    const { title, readingsOf } = SHAPE_MEASURES[measure];
    return {
      title,
      step: 'camber',
      results: firstAndLast(readingsOf(file, pieceId)).map(resultOfReading),
    };
  });
  return [
    strength(file, pieceId, 'release'),
    strength(file, pieceId, 'design'),
    ...shapes.filter(({ results }) => isPrestressed || results.length > 0),
  ];
}
