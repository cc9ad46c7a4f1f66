import { drawingBytes } from '@/data/offline/drawings';
import { Loaded, Notice } from '@/ui/states';
import { ToggleGroup } from '@/ui/toggle-group';
import type { ShopDrawing } from '@castbook/contracts';
import { drawingName, type MarkDrawings } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { SheetView } from './sheet-view';

function DrawingFile({ markId, drawing }: { markId: string; drawing: ShopDrawing }): ReactNode {
  const query = useQuery({
    queryKey: ['drawing', drawing.file],
    queryFn: () => drawingBytes({ markId, hash: drawing.file }),
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });
  return (
    <Loaded query={query}>
      {(bytes) => <SheetView bytes={bytes} name={drawingName(drawing)} />}
    </Loaded>
  );
}

interface DrawingViewerProps {
  markId: string;
  drawings: MarkDrawings;
}

/** It opens on what the piece was cast to, and always says which drawing is in view. */
export function DrawingViewer({ markId, drawings }: DrawingViewerProps): ReactNode {
  const { isCast, castTo, later } = drawings;
  const [chosen, setChosen] = useState<'castTo' | 'later'>('castTo');
  const drawing = drawings[chosen] ?? castTo ?? later;
  if (!drawing) return null;
  return (
    <>
      {castTo && later ? (
        <ToggleGroup
          label="Revision"
          value={chosen}
          onChange={setChosen}
          options={{
            castTo: `As cast: ${drawingName(castTo)}`,
            later: `Latest: ${drawingName(later)}`,
          }}
        />
      ) : (
        <p className="text-lg font-semibold">
          {castTo && 'As cast: '}
          {drawingName(drawing)}
        </p>
      )}
      {isCast && drawing === later && (
        <Notice tone="incomplete">This drawing was attached after the concrete was placed.</Notice>
      )}
      <DrawingFile key={drawing.file} markId={markId} drawing={drawing} />
    </>
  );
}
