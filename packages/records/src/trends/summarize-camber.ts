import type { PieceSummary, ShippingPlan } from '@castbook/contracts';
import { baseOf, judgeDimensions, quantity, type Value } from '@castbook/engine';
import {
  ageSinceRelease,
  camberChecksAt,
  camberReadingsOf,
  differentialCambersOf,
  expectedCamberOf,
  plannedShipTime,
} from '../camber';
import type { PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { lineOf, pieceLimits, shipmentOf, type LinePiece } from '../pours';
import { memberOfMark, sectionFrom } from '../projects';

function tightest(edges: (Value | undefined)[], pick: typeof Math.min): number | undefined {
  const amounts = edges.flatMap((edge) => (edge ? baseOf(edge) : []));
  return amounts.length > 0 ? pick(...amounts) : undefined;
}

function differentialAllowed(file: PourFile, piece: LinePiece): number | undefined {
  const { checks } = judgeDimensions(
    {
      member: memberOfMark(piece.mark.data),
      stage: 'shipping',
      readings: [{ rule: 'product.differential-camber', measured: quantity(0, 'in') }],
    },
    pieceLimits(file, piece.id),
  );
  const uppers = checks.map(({ upper }) => upper);
  return tightest(uppers, Math.min);
}

/** Undefined for a piece that is not in storage, has no ship date, or has no strands. */
function shippingPlanOf(file: PourFile, piece: LinePiece): ShippingPlan | undefined {
  const [{ shipOn }, shipAt] = [piece.piece.data, plannedShipTime(file, piece)];
  if (!shipOn || !shipAt || shipmentOf(file, piece.id) || isRejected(file, piece.id)) {
    return undefined;
  }
  const age = ageSinceRelease(file, shipAt);
  if (age === undefined) return undefined;
  const { asCast, calculated } = expectedCamberOf(file, piece, 'shipping', age);
  const predicted = asCast ?? calculated;
  if (predicted === undefined) return undefined;

  const checks = camberChecksAt(file, piece.id, 'shipping', shipAt);
  const [lowers, uppers] = [checks.map(({ lower }) => lower), checks.map(({ upper }) => upper)];
  const bounds = { lower: tightest(lowers, Math.max), upper: tightest(uppers, Math.min) };
  const differential = differentialAllowed(file, piece);
  // Such as a pile, whose camber nobody reads or limits.
  const isOfNoConcern =
    (bounds.lower ?? bounds.upper ?? differential) === undefined &&
    camberReadingsOf(file, piece.id).length === 0;
  return isOfNoConcern ? undefined : { shipOn, age, predicted, bounds, differential };
}

/** Sun bends a piece, and an erected one stands on other supports, so neither reading counts. */
function observationsOf(file: PourFile, pieceId: string): PieceSummary['readings'] {
  return camberReadingsOf(file, pieceId).flatMap((reading) => {
    const { record, at, age = quantity(0, 'h'), measured, inSun, stage } = reading;
    const predicted = reading.asCast ?? reading.calculated;
    if (predicted === undefined || inSun || stage === 'erection') return [];
    return { recordId: record.id, at, age, measured, predicted, isAtRelease: stage === 'release' };
  });
}

export function summarizeCamber(file: PourFile): PieceSummary[] {
  return lineOf(file).map((piece) => {
    const { title, depth, area } = sectionFrom(piece.mark.data.section);
    const compared = differentialCambersOf(file, piece.id).flatMap(({ body: { data } }) => [
      data.pieceId,
      data.neighbourId,
    ]);
    return {
      pieceId: piece.id,
      markId: piece.mark.id,
      section: { key: [title, depth.toFixed(1), area.toFixed(0)].join(' '), title, depth },
      readings: observationsOf(file, piece.id),
      neighbourIds: [...new Set(compared)].filter((id) => id !== piece.id),
      shipping: shippingPlanOf(file, piece),
    };
  });
}
