import { useMay } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Toggles } from '@/ui/toggles';
import {
  lineOf,
  type LinePiece,
  placedAt,
  type PourFile,
  shipmentOf,
  yardLocationOf,
} from '@castbook/records';
import { MapPin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { MoveForm } from './move-form';

interface LocationProps {
  file: PourFile;
  piece: LinePiece;
}

function MoveWithOthers({
  file,
  piece,
  onDone,
}: LocationProps & { onDone: () => void }): ReactNode {
  const [otherIds, setOtherIds] = useState<string[]>([]);
  const others = lineOf(file).filter(({ id }) => id !== piece.id && !shipmentOf(file, id));
  return (
    <>
      {others.length > 0 && (
        <Toggles
          label="Also move these pieces of its pour"
          options={others.map(({ id, name }) => ({ value: id, label: name }))}
          chosen={otherIds}
          onChange={setOtherIds}
        />
      )}
      {others.length > 1 && (
        <Button className="self-start" onClick={() => setOtherIds(others.map(({ id }) => id))}>
          Select the whole pour
        </Button>
      )}
      <MoveForm
        pieces={[piece.id, ...otherIds].map((id) => ({ id, pourId: file.id }))}
        onDone={onDone}
      />
    </>
  );
}

/** Shows where a piece is in the yard, and moves it. */
export function LocationButton({ file, piece }: LocationProps): ReactNode {
  const location = yardLocationOf(file, piece.id);
  if (!useMay('measure')) return location && <Badge icon={MapPin}>{location}</Badge>;
  if (!placedAt(file) || shipmentOf(file, piece.id)) return null;
  return (
    <DialogButton
      label={location ? `Yard: ${location}` : 'Set yard location'}
      title={`Move ${piece.name}`}
      icon={MapPin}
    >
      {(close) => <MoveWithOthers file={file} piece={piece} onDone={close} />}
    </DialogButton>
  );
}
