import type { Unit } from '@castbook/engine';
import {
  liftingCheckKind,
  type LinePiece,
  measuredValuesOf,
  type PourFile,
  type PourKind,
  transferCheckKind,
} from '@castbook/records';
import type { Values } from '@/components/forms/values';
import type { Show } from '@/data/hooks/session';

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
