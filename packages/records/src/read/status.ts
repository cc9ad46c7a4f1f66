import type { PieceStatus, PourStage } from '@castbook/contracts';
import { remembered, type DueWork, type PourFile } from '../core';
import { FEATURES } from '../features';
import { holdsOn, isRejected, nonconformancesFeature, standingsOf } from '../nonconformances';
import { isRemark, ownerHoldsOn } from '../owner';
import {
  isOnLine,
  lineOf,
  linePlaceKind,
  placedAt,
  planOf,
  pourPlanKind,
  releasedAt,
  shipmentOf,
} from '../pours';

export function pieceStatusOf(file: PourFile, pieceId: string): PieceStatus {
  if (isRejected(file, pieceId)) return 'rejected';
  // A hold outranks a shipment, so that a piece found wanting on site stays in view.
  const isUnsettled = standingsOf(file, pieceId).some((standing) => !standing.isSettled);
  const holds = [...holdsOn(file, pieceId), ...ownerHoldsOn(file, pieceId)];
  if (isUnsettled || holds.length > 0) return 'held';
  if (!isOnLine(file, pieceId)) return 'to-cast';
  if (shipmentOf(file, pieceId)) return 'shipped';
  if (releasedAt(file)) return 'in-storage';
  return placedAt(file) ? 'on-bed' : 'planned';
}

export function stageOf(file: PourFile): PourStage {
  if (planOf(file).cancelled) return 'cancelled';
  const statuses = lineOf(file).map((piece) => pieceStatusOf(file, piece.id));
  const isGone = (status: PieceStatus): boolean => status === 'shipped' || status === 'rejected';
  if (statuses.length > 0 && statuses.every(isGone)) return 'complete';
  if (releasedAt(file)) return 'released';
  if (placedAt(file)) return 'curing';
  const planning = [pourPlanKind.name, linePlaceKind.name];
  const hasBegun = file.records.some(({ kind }) => !planning.includes(kind) && !isRemark(kind));
  return hasBegun ? 'stressing' : 'planned';
}

export const dueWorkOf = remembered((file: PourFile): DueWork[] => {
  // A corrective action outlives its pour.
  const features = planOf(file).cancelled ? [nonconformancesFeature] : FEATURES;
  const projectOf = (work: DueWork): string | undefined =>
    lineOf(file).find((piece) => piece.id === work.pieceId)?.project.id ?? work.projectId;
  return features
    .flatMap((feature) => feature.due?.(file) ?? [])
    .map((work) => ({ ...work, projectId: projectOf(work) }))
    .sort((a, b) => a.dueAt.localeCompare(b.dueAt));
});
