import {
  CAMBER_PLAUSIBLE,
  CAMBER_STAGE_NAMES,
  camberReadingSchema,
  type CamberStage,
  type Doubt,
  valuesOf,
} from '@castbook/contracts';
import {
  atMost,
  CAMBER_RULES,
  camberFromLevels,
  type CamberReadingInput,
  type CamberStorage,
  type Check,
  type Duration,
  factsOfMember,
  type Instant,
  inUnit,
  judgeCamberReading,
  type LevelReadings,
  LimitBook,
  quantity,
  Refusal,
  say,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type Cause,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type Submission,
} from '../core';
import { isAtHand, linePiece, type LinePiece, pieceLimits } from '../pours';
import { memberOfMark, storageOfMark } from '../projects';
import {
  doubtsOfTime,
  refuseBeforeCasting,
  refuseSkippedRelease,
  stageOfEntry,
} from './admit-reading';
import { camberBasisOf, designCamberAt } from './predictions';
import { ageSinceRelease, isPastReleaseWindow } from './timetable';

type CamberData = z.output<typeof camberReadingSchema>;

type Reading = Pick<Submission<CamberData>, 'data' | 'measuredAt' | 'corrects'>;

/** The stage that a camber or sweep reading was judged at. */
export function stageOfReading(record: PlantRecord): CamberStage | undefined {
  return (record.body.judgement?.input as { stage?: CamberStage } | undefined)?.stage;
}

function levelsOf({ levels }: CamberData): LevelReadings | undefined {
  return levels && { ...valuesOf(levels), kind: levels.kind ?? 'rod' };
}

/** The plans' bounds are for shipping. They hold at erection only where an agency says so. */
function boundsAt(
  file: PourFile,
  piece: LinePiece,
  stage: CamberStage,
): CamberReadingInput['bounds'] {
  const mark = piece.mark.data;
  const facts = { ...factsOfMember(memberOfMark(mark)), stage };
  const agencyBand = new LimitBook(pieceLimits(file, piece.id)).band(
    CAMBER_RULES.agencyBounds.id,
    facts,
  );
  if (stage !== 'shipping' && !agencyBand) return undefined;
  return { lower: mark.leastShippingCamber?.value, upper: mark.greatestShippingCamber?.value };
}

function storageAsFound(data: CamberData, piece: LinePiece, age: Duration): CamberStorage {
  const planned = storageOfMark(piece.mark.data, age);
  const usual = data.supports === 'ends' ? quantity(0, 'ft') : planned.overhang;
  return { ...planned, overhang: data.overhang?.value ?? usual };
}

/** Camber has grown by then, so it is judged as a later reading is, whatever stage was picked. */
function isLateFirstReading(entry: Reading, file: PourFile): boolean {
  const { data, measuredAt, corrects } = entry;
  const isLate = isPastReleaseWindow(file, linePiece(file, data.pieceId), measuredAt);
  const others = othersAtRelease(file, data.pieceId, corrects?.id);
  const isFirst = !others.some((each) => each.measuredAt < measuredAt && !each.body.data.inSun);
  return data.stage === 'release' && isLate && isFirst;
}

/** At release a piece rests on its ends, unless the reading says otherwise. */
function storageAtRelease(data: CamberData, piece: LinePiece): CamberStorage | undefined {
  if (!data.overhang && data.supports !== 'dunnage') return undefined;
  return storageAsFound(data, piece, quantity(0, 'h'));
}

/**
 * The tolerance is a departure from the design, so it is laid around the drawings' camber or the
 * design's calculated one. Around the camber as cast, it would hide the very fault that it is for.
 */
function inputOf(entry: Reading, file: PourFile): CamberReadingInput {
  const { data, measuredAt } = entry;
  const piece = linePiece(file, data.pieceId);
  const stage = isLateFirstReading(entry, file) ? 'storage' : stageOfEntry(entry, file);
  const age = ageSinceRelease(file, measuredAt);
  const basis = camberBasisOf(file, piece);
  const isStored = age !== undefined && (stage === 'storage' || stage === 'shipping');
  const onSupports = stage === 'release' ? storageAtRelease(data, piece) : undefined;
  return {
    member: memberOfMark(piece.mark.data),
    stage,
    measured: data.camber?.value,
    levels: levelsOf(data),
    age,
    inSun: data.inSun,
    design: designCamberAt(piece.mark.data, stage),
    designAtRelease: piece.mark.data.releaseCamber?.value,
    bounds: boundsAt(file, piece, stage),
    prediction: basis && {
      ...basis.design,
      storage: isStored ? storageAsFound(data, piece, age) : onSupports,
    },
    asCast: basis?.asCast,
  };
}

/** What a reading at this stage would be checked against, to show before it is taken. */
export function camberChecksAt(
  file: PourFile,
  pieceId: string,
  stage: CamberStage,
  measuredAt: Instant,
): Check[] {
  const input = inputOf({ data: { pieceId, stage }, measuredAt }, file);
  return judgeCamberReading(input, pieceLimits(file, pieceId)).checks;
}

function othersAtRelease(
  file: PourFile,
  pieceId: string,
  exceptId?: string,
): PlantRecord<CamberData>[] {
  return file.current(camberReadingKind).filter((record) => {
    return (
      record.body.data.pieceId === pieceId &&
      record.id !== exceptId &&
      stageOfReading(record) === 'release'
    );
  });
}

function admit(entry: Submission<CamberData>, file: PourFile): void {
  const { pieceId, camber, levels, overhang } = entry.data;
  if (!camber && !levels) throw new Refusal('camber', 'Give the camber, or three level readings.');
  if (overhang && atMost(linePiece(file, pieceId).mark.data.length.value / 2, overhang.value)) {
    throw new Refusal(
      'overhang',
      'This is measured from each end, so it must stop short of midspan.',
    );
  }
  refuseBeforeCasting(entry, file);
  refuseSkippedRelease(entry, file, othersAtRelease(file, pieceId, entry.corrects?.id).length > 0);
}

function doubtsOfLevels(data: CamberData): Doubt[] {
  const levels = levelsOf(data);
  const camber = levels && camberFromLevels(levels);
  const [min, max] = CAMBER_PLAUSIBLE;
  if (camber === undefined || (camber >= min && camber <= max)) return [];
  return [
    {
      field: 'levels.middle',
      question: say`These levels give a camber of ${inUnit(camber, 'in')}.`,
    },
  ];
}

function cause(record: PlantRecord<CamberData>): Cause | undefined {
  const stage = stageOfReading(record);
  if (!stage || record.body.judgement?.verdict !== 'fail') return undefined;
  const title = `Camber out of tolerance ${CAMBER_STAGE_NAMES[stage].toLowerCase()}`;
  return { key: `camber:${stage}`, title, severity: 'major' };
}

export const camberReadingKind: PourKind<typeof camberReadingSchema> = pourKind({
  name: 'camber-reading',
  title: 'Camber',
  route: 'camber-readings',
  permission: 'measure',
  step: 'camber',
  schema: camberReadingSchema,
  admit,
  doubts: (entry, file) => [...doubtsOfTime(entry, file), ...doubtsOfLevels(entry.data)],
  judge: (entry, file) =>
    judgeCamberReading(inputOf(entry, file), pieceLimits(file, entry.data.pieceId)),
  cause,
  canMeasureAgain: (record, file, at) =>
    isAtHand(record, file) &&
    (stageOfReading(record) !== 'release' ||
      !isPastReleaseWindow(file, linePiece(file, record.body.data.pieceId), at)),
});
