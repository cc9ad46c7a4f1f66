import { PIECE_STEP_NAMES, type PieceStep, POUR_STEP_NAMES, type Step } from '@castbook/contracts';

/** The pour's own steps, and then the grid on which all of its pieces are inspected. */
export const POUR_TAB_NAMES = { ...POUR_STEP_NAMES, inspection: 'Inspection' };

export type PourTab = keyof typeof POUR_TAB_NAMES;

// A static export has no dynamic segments, so ids travel in the query.

export function pourHref(id: string, step: PourTab = 'plan'): string {
  return step === 'plan' ? `/pour/?id=${id}` : `/pour/${step}/?id=${id}`;
}

/** Opens one cylinder's form. Its label carries this. */
export function cylinderHref(pourId: string, setId: string, cylinder: number): string {
  return `${pourHref(pourId, 'cylinders')}&set=${setId}&cylinder=${cylinder}`;
}

export function pieceHref(id: string, step: PieceStep = 'piece'): string {
  return step === 'piece' ? `/piece/?id=${id}` : `/piece/${step}/?id=${id}`;
}

export function projectHref(id: string, tab?: string): string {
  return tab ? `/project/${tab}/?id=${id}` : `/project/?id=${id}`;
}

export function pieceAuditHref(projectId: string, pieceId: string): string {
  return `${projectHref(projectId, 'audit')}&piece=${pieceId}`;
}

export function markHref(id: string): string {
  return `/mark/?id=${id}`;
}

export function newMarkHref(projectId: string, copyOfId?: string): string {
  return `/mark/?project=${projectId}${copyOfId ? `&copy=${copyOfId}` : ''}`;
}

export function nonconformanceHref(pourId: string, id: string): string {
  return `/nonconformance/?pour=${pourId}&id=${id}`;
}

function isPieceStep(step: Step): step is PieceStep {
  return step in PIECE_STEP_NAMES;
}

/** Where the work of a gate's condition, or of something that is due, is done. */
export function stepHref(
  fromPourId: string,
  place: { step: Step; pourId?: string; pieceId?: string | null; nonconformanceId?: string },
): string {
  const { step, pourId = fromPourId, pieceId, nonconformanceId } = place;
  if (step === 'nonconformance') {
    return nonconformanceId ? nonconformanceHref(pourId, nonconformanceId) : pourHref(pourId);
  }
  if (!isPieceStep(step)) return pourHref(pourId, step);
  if (pieceId) return pieceHref(pieceId, step);
  return pourHref(pourId, step === 'inspection' || step === 'camber' ? 'inspection' : 'plan');
}

export function specificationHref(id: string): string {
  return `/settings/specification/?id=${id}`;
}

export function stockpileHref(id: string): string {
  return `/lab/stockpile/?id=${id}`;
}

export function labHref(tab = 'aggregates'): string {
  return `/lab/${tab}/`;
}

export function materialNonconformanceHref(id: string): string {
  return `/nonconformance/material/?id=${id}`;
}

export const BINDER_HREF = '/audit/binder/';

export function trailHref(pieceId: string): string {
  return `/audit/trail/?id=${pieceId}`;
}

export function mixHref(id: string): string {
  return `/settings/mix/?id=${id}`;
}
