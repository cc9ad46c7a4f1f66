import type { NeighboursOutlook, PieceOutlook } from '@castbook/contracts';
import { differenceOf, outlookOf } from '@castbook/engine';
import { groupBy } from '../trends';

type Pair = [PieceOutlook, PieceOutlook];

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

/** No erection plan is kept, so pieces of a mark that follow one another are taken to lie side by side. */
function pairsAmong(pieces: PieceOutlook[]): Pair[] {
  const inOrder = [...pieces].sort((a, b) => BY_NUMBER.compare(a.piece.name, b.piece.name));
  const following = [...groupBy(inOrder, ({ markId }) => markId).values()].flatMap((ofMark) =>
    ofMark.flatMap((first, index): Pair[] => {
      const second = ofMark[index + 1];
      return second ? [[first, second]] : [];
    }),
  );
  const byId = new Map(pieces.map((each) => [each.piece.id, each]));
  const compared = pieces.flatMap((first) =>
    first.neighbourIds.flatMap((id) => byId.get(id) ?? []).map((second): Pair => [first, second]),
  );
  const keyOf = (pair: Pair): string => String(pair.map(({ piece }) => piece.id).sort());
  return [...new Map([...following, ...compared].map((pair) => [keyOf(pair), pair])).values()];
}

/** The pairs that have a limit on their differential camber, and a forecast for both pieces. */
export function neighboursOutlooks(pieces: PieceOutlook[]): NeighboursOutlook[] {
  return pairsAmong(pieces).flatMap(([first, second]): NeighboursOutlook[] => {
    const [a, b] = [first.forecast, second.forecast];
    const allowed = Math.min(first.differential ?? Infinity, second.differential ?? Infinity);
    if (a.status !== 'forecast' || b.status !== 'forecast' || allowed === Infinity) return [];
    const difference = a.estimate >= b.estimate ? differenceOf(a, b) : differenceOf(b, a);
    const outlook = outlookOf(difference, { lower: -allowed, upper: allowed });
    const sampleSize = Math.min(a.sampleSize, b.sampleSize);
    return [{ pieces: [first.piece, second.piece], difference, allowed, outlook, sampleSize }];
  });
}
