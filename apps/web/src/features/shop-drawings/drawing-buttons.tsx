import { useActor } from '@/data/hooks/session';
import { stockDrawings } from '@/data/offline/drawings';
import { worksOffline } from '@/data/offline/held-files';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { onDemand } from '@/ui/on-demand';
import {
  drawingsOfMark,
  type Mark,
  type MarkDrawings,
  marksOf,
  type PourFile,
} from '@castbook/records';
import { DraftingCompass } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';

const DrawingViewer = onDemand(async () => (await import('./drawing-viewer')).DrawingViewer);

interface DrawingButtonProps {
  mark: Pick<Mark, 'id' | 'name'>;
  drawings: MarkDrawings;
  label?: string;
}

/** Nothing, for a mark that has no drawing. */
export function DrawingButton({ mark, drawings, label }: DrawingButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!drawings.castTo && !drawings.later) return null;
  return (
    <>
      <Button icon={DraftingCompass} onClick={() => setOpen(true)}>
        {label ?? 'Drawing'}
      </Button>
      {isOpen && (
        <Dialog fullScreen title={`Drawing of ${mark.name}`} onClose={() => setOpen(false)}>
          <DrawingViewer markId={mark.id} drawings={drawings} />
        </Dialog>
      )}
    </>
  );
}

export function MarkDrawingButton({ mark }: { mark: Mark }): ReactNode {
  return <DrawingButton mark={mark} drawings={{ isCast: false, later: mark.data.shopDrawing }} />;
}

/** The drawing of a mark as it is, or was, cast on a pour. */
export function CastDrawingButton(props: {
  file: PourFile;
  mark: Mark;
  label?: string;
}): ReactNode {
  const { file, mark, label } = props;
  const actor = useActor();
  const drawings = drawingsOfMark(file, mark.id);
  const newest = (drawings.later ?? drawings.castTo)?.file;
  // Whoever opens a pour may walk out of range before the device next stocks up.
  useEffect(() => {
    if (newest && worksOffline(actor)) void stockDrawings(actor, [file.id]);
  }, [actor, file.id, newest]);
  return <DrawingButton {...{ mark, drawings, label }} />;
}

/** A button for each mark on a pour that has a drawing. */
export function PourDrawings({ file }: { file: PourFile }): ReactNode {
  const marks = new Map(marksOf(file).map((mark) => [mark.id, mark]));
  return (
    <div role="group" aria-label="Shop drawings" className="flex flex-wrap gap-2 empty:hidden">
      {[...marks.values()].map((mark) => (
        <CastDrawingButton
          key={mark.id}
          file={file}
          mark={mark}
          label={`Drawing of ${mark.name}`}
        />
      ))}
    </div>
  );
}
