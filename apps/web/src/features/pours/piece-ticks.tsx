import { useShow } from '@/data/hooks/session';
import type { PieceToCast } from '@/data/hooks/use-pieces-to-cast';
import { Button } from '@/ui/button';
import { Toggles } from '@/ui/toggles';
import { ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';

/** More than a bed takes. A search narrows a longer list. */
const MAX_SHOWN = 60;

interface PieceTicksProps {
  project: string;
  pieces: PieceToCast[];
  /** Of every project, in the order in which they were ticked. */
  ticked: string[];
  onTicked: (ticked: string[]) => void;
  onAddAll: () => void;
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
      {isWhole && pieces.length > 1 && (
        <Button icon={ListChecks} onClick={onAddAll}>
          Add all {pieces.length}
        </Button>
      )}
    </section>
  );
}
