import { useShow } from '@/data/hooks/session';
import type { PieceToCast } from '@/data/hooks/use-pieces-to-cast';
import { Button } from '@/ui/button';
import { Toggles } from '@/ui/toggles';
import { ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';

/** More than a bed takes. A search narrows a longer list. */
const MAX_SHOWN = 60;
const MAX_MARKS = 8;

interface PieceTicksProps {
  project: string;
  pieces: PieceToCast[];
  /** Of every project, in the order in which they were ticked. */
  ticked: string[];
  onTicked: (ticked: string[]) => void;
  onAddAll: () => void;
}

/** The ids of the pieces of each mark that has several, by its name, where there are a few marks. */
function marksToTick(pieces: PieceToCast[]): [name: string, ids: string[]][] {
  const byMark = new Map<string, string[]>();
  for (const { piece, mark } of pieces) {
    byMark.set(mark.name, [...(byMark.get(mark.name) ?? []), piece.id]);
  }
  const several = [...byMark].filter(([, ids]) => ids.length > 1);
  const isWorthIt = byMark.size > 1 && several.length <= MAX_MARKS && pieces.length <= MAX_SHOWN;
  return isWorthIt ? several : [];
}

/** One project's pieces that are still to cast. */
export function PieceTicks(props: PieceTicksProps): ReactNode {
  const { project, pieces, ticked, onTicked, onAddAll } = props;
  const show = useShow();
  const isWhole = pieces.length <= MAX_SHOWN;
  const options = pieces.slice(0, MAX_SHOWN).map(({ piece, mark }) => ({
    value: piece.id,
    label: (
      <span>
        <b>{piece.name}</b>{' '}
        <span className="block text-sm figure text-muted">
          {show.amount(mark.data.length.value, 'ft')}
        </span>
      </span>
    ),
  }));

  return (
    <section aria-label={project} className="flex flex-col items-start gap-2 border-t pt-3">
      <Toggles label={project} options={options} chosen={ticked} onChange={onTicked} />
      {!isWhole && (
        <p className="text-muted">
          {pieces.length - MAX_SHOWN} more are to cast. Search by piece or mark to find them.
        </p>
      )}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {isWhole && pieces.length > 1 && (
          <Button icon={ListChecks} onClick={onAddAll}>
            Add all {pieces.length}
          </Button>
        )}
        {marksToTick(pieces).map(([name, ids]) => (
          <Button
            key={name}
            variant="quiet"
            onClick={() => onTicked([...new Set([...ticked, ...ids])])}
          >
            Select every {name}
          </Button>
        ))}
      </div>
    </section>
  );
}
