import type { CamberStage } from '@castbook/contracts';
import {
  camberDeadlines,
  dayOf,
  hoursBetween,
  instantAt,
  quantity,
  type CamberDeadline,
  type Duration,
  type Instant,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { pieceLimits, releasedAt, shipmentOf, type LinePiece } from '../pours';
import { memberOfMark } from '../projects';

/** Undefined until the release is recorded. */
export function ageSinceRelease(file: PourFile, at: Instant): Duration | undefined {
  const released = releasedAt(file);
  return released ? quantity(Math.max(0, hoursBetween(released, at)), 'h') : undefined;
}

/** Noon of the planned ship date. */
export function plannedShipTime(file: PourFile, { piece }: LinePiece): Instant | undefined {
  return piece.data.shipOn && instantAt(`${piece.data.shipOn}T12:00`, file.plant.timeZone);
}

export function camberDeadlineOf(
  file: PourFile,
  piece: LinePiece,
  stage: CamberDeadline['stage'],
  shipAt?: Instant,
): CamberDeadline | undefined {
  const released = releasedAt(file);
  if (!released) return undefined;
  const times = { member: memberOfMark(piece.mark.data), releasedAt: released, shipAt };
  return camberDeadlines(times, pieceLimits(file, piece.id)).find((each) => each.stage === stage);
}

export function isPastReleaseWindow(file: PourFile, piece: LinePiece, at: Instant): boolean {
  const by = camberDeadlineOf(file, piece, 'release')?.by;
  return by !== undefined && at > by;
}

export function startOfPlantDay(file: PourFile, at: Instant): Instant {
  const { timeZone } = file.plant;
  return instantAt(`${dayOf(at, timeZone)}T00:00`, timeZone);
}

/** From when a reading is one before shipping: the agency's window, or else the planned day. */
export function shippingReadingsFrom(file: PourFile, piece: LinePiece): Instant | undefined {
  const shipAt = plannedShipTime(file, piece);
  if (!shipAt) return undefined;
  return camberDeadlineOf(file, piece, 'shipping', shipAt)?.from ?? startOfPlantDay(file, shipAt);
}

/** The stage that a piece is at, for a reading that does not name its own. */
export function camberStageAt(file: PourFile, piece: LinePiece, at: Instant): CamberStage {
  const shipment = shipmentOf(file, piece.id);
  if (shipment && shipment.measuredAt < at) return 'erection';
  if (!isPastReleaseWindow(file, piece, at)) return 'release';
  const from = shippingReadingsFrom(file, piece);
  return from && from <= at ? 'shipping' : 'storage';
}
