import type { Unit } from '@castbook/engine';
import {
  liftingCheckKind,
  measuredValuesOf,
  transferCheckKind,
  type LinePiece,
  type PourFile,
  type PourKind,
} from '@castbook/records';
import type { Show } from '@/data/session';
import type { Values } from '@/forms/values';

/** A check's fields as they would be typed. What was never measured stays blank. */
export function startingValues(
  kind: PourKind,
  file: PourFile,
  piece: LinePiece,
  show: Show,
): Values {
  const measured = measuredValuesOf(file, piece);
  const typed = (amount: number | undefined, unit: Unit): string | undefined =>
    amount === undefined ? undefined : show.amount(amount, unit);
  const strandForce = typed(measured.strandForce, 'lb');
  if (kind === transferCheckKind)
    return { strength: typed(measured.releaseStrength, 'psi'), strandForce };

  const strength = typed(measured.strength, 'psi');
  if (kind !== liftingCheckKind) return { strength };
  return {
    strength,
    strandForce,
    sweep: typed(measured.sweep, 'in'),
    camber: typed(measured.camber, 'in'),
    overhang: piece.mark.data.liftingOverhang?.typed,
  };
}
