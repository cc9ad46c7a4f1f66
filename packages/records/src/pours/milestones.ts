import { Problem, releaseSchema, shipmentSchema, type placingSchema } from '@castbook/contracts';
import { Refusal, type Instant } from '@castbook/engine';
import { pourKind, type PlantRecord, type PourFile, type PourKind, type Submission } from '../core';
import { basisTimeOf } from './cast';
import { DETENSIONING, PLACING } from './names';

type Milestone = Submission<{ alreadyDone?: boolean }>;

/** Two people at one gate: the second is told. A tablet's report of work done is always kept. */
function refuseRepeat(entry: Milestone, earlier: PlantRecord | undefined, what: string): void {
  if (!earlier || entry.corrects || entry.data.alreadyDone) return;
  throw new Problem('conflict', `${earlier.author.name} has already recorded ${what}.`);
}

function refuseBefore(entry: Milestone, earlier: Instant | undefined, what: string): void {
  if (earlier && entry.measuredAt < earlier) {
    throw new Refusal('measuredAt', `This is before ${what}.`);
  }
}

function refuseWithdrawalAfter(later: PlantRecord | undefined, others: PlantRecord[]): void {
  if (later && others.length < 2) {
    throw new Problem('conflict', 'Later work rests on this entry. Correct its time instead.');
  }
}

export const placingKind: PourKind<typeof placingSchema> = pourKind({
  ...PLACING,
  route: 'placings',
  permission: 'measure',
  step: 'pre-pour',
  slot: () => 'placing',
  admit(entry, file) {
    refuseRepeat(entry, file.latest(placingKind), 'the placing');
    const released = releasedAt(file);
    if (released && entry.measuredAt > released) {
      throw new Refusal('measuredAt', 'This is after the release.');
    }
  },
  admitWithdrawal: (_record, file) =>
    refuseWithdrawalAfter(file.latest(releaseKind), file.current(placingKind)),
});

export const releaseKind: PourKind<typeof releaseSchema> = pourKind({
  name: 'release',
  title: 'Released',
  route: 'releases',
  permission: 'measure',
  step: 'release',
  schema: releaseSchema,
  slot: () => 'release',
  admit(entry, file) {
    refuseRepeat(entry, file.latest(releaseKind), 'the release');
    refuseBefore(entry, placedAt(file), 'the concrete was placed');
  },
  admitWithdrawal: (_record, file) =>
    refuseWithdrawalAfter(file.latest(shipmentKind), file.current(releaseKind)),
});

export const shipmentKind: PourKind<typeof shipmentSchema> = pourKind({
  name: 'shipment',
  title: 'Shipped',
  route: 'shipments',
  permission: 'measure',
  step: 'shipping',
  schema: shipmentSchema,
  slot: (shipment) => shipment.pieceId,
  admit(entry, file) {
    refuseRepeat(entry, shipmentOf(file, entry.data.pieceId), 'this shipment');
    refuseBefore(entry, releasedAt(file), 'the release');
  },
});

export function placedAt(file: PourFile): Instant | undefined {
  return file.current(placingKind)[0]?.measuredAt;
}

export function releasedAt(file: PourFile): Instant | undefined {
  return file.current(releaseKind)[0]?.measuredAt;
}

/** When the concrete was first loaded: at release, or at the first cut if that came earlier. */
export function firstLoadedAt(file: PourFile): Instant | undefined {
  return [releasedAt(file), file.current(DETENSIONING)[0]?.measuredAt].sort()[0];
}

export function shipmentOf(file: PourFile, pieceId: string): PlantRecord | undefined {
  return file.current(shipmentKind).find((record) => record.body.data.pieceId === pieceId);
}

/** Whether the piece that was measured is still where it was measured: in the plant, or on site. */
export function isAtHand(
  { body, measuredAt }: PlantRecord<{ pieceId: string }>,
  file: PourFile,
): boolean {
  const shipments = file.whole.ever(shipmentKind);
  return shipments.every(
    (each) => each.body.data.pieceId !== body.data.pieceId || each.measuredAt < measuredAt,
  );
}

/** What lies in the forms can be seen only until the concrete is placed. */
export function isStillUncovered(_record: PlantRecord, file: PourFile): boolean {
  return !basisTimeOf(file);
}
