import { jackCheckSchema } from '@castbook/contracts';
import {
  type Day,
  dayOf,
  jackCalibration,
  type JackCalibrationInput,
  judge,
  type Judgement,
  type Limit,
  type Phrase,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  followUp,
  type FollowUp,
  isOf,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  remembered,
  type Submission,
  verdictOf,
  whenFailed,
} from '../core';
import { jackKind, overdueFlags } from '../equipment';
import { groupsOn } from './groups';
import { type ReadingData, sheetOver, strandReadingKind } from './reading';
import { equipmentOf, sheetsOf, stressingLimits, stressingSheetKind } from './sheet';

type JackUse = z.output<typeof jackCheckSchema>;

type JackJudgement = Judgement<JackCalibrationInput>;

/** By the limits and then by the dates, because every strand of a bed asks the same. */
const knownJudgements = remembered<Limit[], Map<string, JackJudgement>>(() => new Map());

export function judgeJack(file: PourFile, { jackId, pieceId, usedOn }: JackUse): JackJudgement {
  const { calibratedOn, repairedOn } = equipmentOf(file, pieceId).get(jackKind, jackId).data;
  const limits = stressingLimits(file, pieceId);
  const known = knownJudgements(limits);
  const dates = `${usedOn} ${calibratedOn} ${repairedOn}`;
  const judgement =
    known.get(dates) ?? judge(jackCalibration, { usedOn, calibratedOn, repairedOn }, limits);
  known.set(dates, judgement);
  return judgement;
}

/** A sheet may be drawn up days ahead, so the jack is judged on each day that it pulls. */
export const jackCheckKind: PourKind<typeof jackCheckSchema> = pourKind({
  name: 'jack-check',
  title: 'Jack calibration',
  permission: 'measure',
  step: 'stressing',
  timeless: true,
  final: true,
  schema: jackCheckSchema,
  label: ({ jackId }, file) => file.definitions.withId(jackId)?.name,
  judge: ({ data }, file) => judgeJack(file, data),
  cause: whenFailed({
    key: 'jack-calibration',
    title: 'Stressed with a jack that was out of calibration',
    severity: 'major',
  }),
});

function dayOfReading(reading: PlantRecord, file: PourFile): Day {
  return dayOf(reading.measuredAt, file.plant.timeZone);
}

function isSameUse(one: JackUse, other: JackUse): boolean {
  return (
    one.jackId === other.jackId && one.usedOn === other.usedOn && one.pieceId === other.pieceId
  );
}

/** Each jack and day behind the readings that stand. */
export function jackUsesOn(file: PourFile, pieceId?: string): JackUse[] {
  const uses = groupsOn(file, pieceId).flatMap(({ sheet, strands }) => {
    const { jackId } = sheet.body.data;
    if (!jackId) return [];
    const days = new Set<Day>();
    for (const { reading } of strands) if (reading) days.add(dayOfReading(reading, file));
    return [...days].map((usedOn) => ({ pieceId, jackId, usedOn }));
  });
  return [...new Map(uses.map((use) => [`${use.jackId} ${use.usedOn}`, use])).values()];
}

/** Each jack with each day of any reading. It holds all of `jackUsesOn`, and is far quicker. */
function possibleUsesOn(file: PourFile, pieceId?: string): JackUse[] {
  const jackIds = sheetsOf(file, pieceId).flatMap(({ body }) => body.data.jackId ?? []);
  if (jackIds.length === 0) return [];
  const days = new Set(file.current(strandReadingKind).map((each) => dayOfReading(each, file)));
  return jackIds.flatMap((jackId) => [...days].map((usedOn) => ({ pieceId, jackId, usedOn })));
}

export function jackCheckOf(file: PourFile, use: JackUse): PlantRecord | undefined {
  return file.ever(jackCheckKind).findLast(({ body }) => isSameUse(body.data, use));
}

/** All that a new reading can leave standing, and perhaps more, without working out every strand. */
function possibleUses(reading: PlantRecord<ReadingData>, file: PourFile): JackUse[] {
  const { pieceId } = reading.body.data;
  const jackId = sheetOver(file, reading.body.data)?.body.data.jackId;
  const checked = file.current(jackCheckKind).map(({ body }) => body.data);
  if (!jackId) return checked;
  const own = { pieceId, jackId, usedOn: dayOfReading(reading, file) };
  return checked.some((use) => isSameUse(use, own)) ? checked : [own, ...checked];
}

/** Checks each new use. One that had not failed is checked again if the jack's dates now fail it. */
export function checkJacks(record: PlantRecord, file: PourFile): FollowUp[] {
  if (!isOf(strandReadingKind, record) && !isOf(stressingSheetKind, record)) return [];
  const isDue = (use: JackUse): boolean => {
    const check = jackCheckOf(file, use);
    if (!check) return true;
    const { verdict } = judgeJack(file, use);
    return verdictOf(check) !== 'fail' && verdict !== 'incomplete' && verdict !== verdictOf(check);
  };
  const isNewReading = isOf(strandReadingKind, record) && !record.body.corrects;
  if (isNewReading && !possibleUses(record, file).some(isDue)) return [];
  const { pieceId } = record.body.data;
  if (!possibleUsesOn(file, pieceId).some(isDue)) return [];
  return jackUsesOn(file, pieceId)
    .filter(isDue)
    .map((use) => followUp(jackCheckKind, use));
}

/** A reading names its jack only through its sheet. */
export function jackFlags(entry: Submission, kind: PourKind, file: PourFile): Phrase[] {
  if (kind.name !== strandReadingKind.name) return [];
  const jackId = sheetOver(file, entry.data as ReadingData)?.body.data.jackId;
  return jackId ? overdueFlags(jackId, dayOf(entry.measuredAt, file.plant.timeZone), file) : [];
}
