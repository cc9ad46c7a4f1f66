import {
  type dimensionSchema,
  type Doubt,
  erectionCheckSchema,
  formDimensionSchema,
  type InspectionStage,
} from '@castbook/contracts';
import {
  asMeasured,
  atMost,
  DIMENSION_RULES,
  inUnit,
  judgeDimensions,
  type Length,
  quantity,
  Refusal,
  say,
  SLIP_RULE_ID,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type RoutineAnswer,
  verdictOf,
} from '../core';
import { isAtHand, isStillUncovered, linePiece, pieceLimits } from '../pours';
import { memberOfMark } from '../projects';
import { dimensionItemsOf, itemFor } from './dimension-items';
import { isFeatureRule } from './feature-items';
import { DIMENSION } from './names';
import { memberWithStrands } from './slip-items';
import { answerToFormFault, doubtIfNotCast, isCastIn } from './timing';

export type DimensionData = z.output<typeof dimensionSchema>;
type DimensionKind = PourKind<typeof dimensionSchema>;

/** Departures beyond these are more often a wrong unit than a wrong piece, and are queried once. */
const UNLIKELY = {
  shareOfSize: 0.1,
  ofSize: quantity(1, 'in'),
  ofSlip: quantity(1, 'in'),
  ofFeature: quantity(6, 'in'),
  ofPosition: quantity(3, 'ft'),
};

function isSize({ rule }: DimensionData): boolean {
  return !['drawings', 'nothing'].includes(DIMENSION_RULES[rule].comparedWith);
}

function placeOf({ part, location }: DimensionData): string | undefined {
  return [part, location].filter(Boolean).join(', ') || undefined;
}

/** The mark's own figure wherever it has one, so that nobody can pass a piece by typing another. */
function nominalOf(stage: InspectionStage, data: DimensionData, file: PourFile): Length {
  const items = dimensionItemsOf(file, data.pieceId, stage).filter(({ id }) => id === data.rule);
  const item = itemFor(items, data);
  const parts = items.flatMap(({ place }) => place ?? []);
  if (items.length > 0 && !item) {
    const advice = parts.length > 0 ? `Use one of: ${parts.join('; ')}.` : 'Leave this empty.';
    throw new Refusal('part', `This dimension has no such part. ${advice}`);
  }

  const typed = data.nominal?.value;
  const nominal = item?.nominal ?? typed;
  if (nominal === undefined) {
    throw new Refusal('nominal', "Give the drawings' figure, or 0 if you measured the departure.");
  }
  if (typed !== undefined && !(atMost(typed, nominal) && atMost(nominal, typed))) {
    throw new Refusal('nominal', "This is not the mark's figure. Leave it empty.");
  }
  return nominal;
}

function greatestLikelyDeparture(data: DimensionData, nominal: Length): number {
  if (isSize(data)) return Math.max(UNLIKELY.shareOfSize * nominal, UNLIKELY.ofSize);
  if (data.rule === SLIP_RULE_ID) return UNLIKELY.ofSlip;
  return isFeatureRule(data.rule) ? UNLIKELY.ofFeature : UNLIKELY.ofPosition;
}

function doubtOfDeparture(data: DimensionData, nominal: Length): Doubt[] {
  const likely = greatestLikelyDeparture(data, nominal);
  if (atMost(Math.abs(data.measured.value - nominal), likely)) return [];
  const drawn = inUnit(nominal, data.rule === 'product.length' ? 'ft' : 'in');
  const question = say`${data.measured.typed} is a long way from the nominal ${drawn}.`;
  return [{ field: 'measured', question }];
}

function answerToFault(fault: PlantRecord<DimensionData>, file: PourFile): RoutineAnswer {
  const whereIs = ({ body: { data } }: PlantRecord<DimensionData>): string =>
    [data.pieceId, data.rule, placeOf(data)].join().toLowerCase();
  // The same reading must not pass by being set against another figure.
  const isAgainstSame = ({ body }: PlantRecord<DimensionData>): boolean => {
    const [before, after] = [fault.body.data.nominal, body.data.nominal];
    return !before || !after || before.value === after.value;
  };
  const passes = file
    .current(formDimensionKind)
    .filter(isAgainstSame)
    .filter((each) => whereIs(each) === whereIs(fault) && verdictOf(each) === 'pass');
  return answerToFormFault(fault, file, [passes]);
}

type Naming = Pick<DimensionKind, 'name' | 'title' | 'route' | 'step' | 'schema'>;

/** One reading to a record, so that each rule's failures on a pour join their own nonconformance. */
function readingKind(stage: InspectionStage, naming: Naming): DimensionKind {
  const isInForm = stage === 'pre-pour';
  return pourKind({
    ...naming,
    permission: 'measure',
    label: (data) => [DIMENSION_RULES[data.rule].title, placeOf(data)].filter(Boolean).join(', '),
    admit({ data }) {
      if (isSize(data) && data.measured.value <= 0) {
        throw new Refusal('measured', 'Give the whole size, which is more than zero.');
      }
      if (data.rule === SLIP_RULE_ID && data.measured.value < 0) {
        throw new Refusal('measured', 'Slip cannot be negative. Give 0 if no strand slipped.');
      }
    },
    doubts: (entry, file) => [
      ...doubtOfDeparture(entry.data, nominalOf(stage, entry.data, file)),
      ...(isInForm ? [] : doubtIfNotCast(entry, file)),
    ],
    judge({ data }, file) {
      const { pieceId, rule, measured } = data;
      const member =
        rule === SLIP_RULE_ID
          ? memberWithStrands(file, pieceId)
          : memberOfMark(linePiece(file, pieceId).mark.data);
      const nominal = nominalOf(stage, data, file);
      const readings = [{ rule, place: placeOf(data), nominal, ...asMeasured(measured) }];
      return judgeDimensions({ member, stage, readings }, pieceLimits(file, pieceId));
    },
    cause(record, file) {
      const { data, judgement } = record.body;
      if (judgement?.verdict !== 'fail' || (isInForm && !isCastIn(record, file))) return undefined;
      const title = `${DIMENSION_RULES[data.rule].title}: out of tolerance`;
      return { key: data.rule, title, severity: 'major' };
    },
    routineAnswer: isInForm ? answerToFault : undefined,
    canMeasureAgain: isInForm ? isStillUncovered : isAtHand,
  });
}

export const formDimensionKind = readingKind('pre-pour', {
  name: 'form-dimension',
  title: 'Measured in the form',
  route: 'form-dimensions',
  step: 'pre-pour',
  schema: formDimensionSchema,
});

export const dimensionKind = readingKind('release', {
  ...DIMENSION,
  route: 'dimensions',
  step: 'inspection',
});

export const erectionCheckKind = readingKind('erection', {
  name: 'erection-check',
  title: 'Erection check',
  route: 'erection-checks',
  step: 'erection',
  schema: erectionCheckSchema,
});

export const DIMENSION_KINDS: Record<InspectionStage, DimensionKind> = {
  'pre-pour': formDimensionKind,
  release: dimensionKind,
  erection: erectionCheckKind,
};
