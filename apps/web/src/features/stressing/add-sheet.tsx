import { useShow } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { lineOf, type PourFile, proposeSheet, type Receipt } from '@castbook/records';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SheetForm } from './sheet-form';

interface AddSheetProps {
  file: PourFile;
  onSaved: (receipt: Receipt) => void;
}

function AnySheet({ file, onSaved }: AddSheetProps): ReactNode {
  const { units } = useShow();
  const [pieceId, setPieceId] = useState('');
  const options = pieceId
    ? { preset: { pieceId, method: 'post-tension' }, initial: { name: 'Tendons' } }
    : { preset: {}, initial: proposeSheet(file, [], units) };
  return (
    <>
      <label className="flex flex-col gap-1 font-medium">
        For
        <select
          className="control"
          value={pieceId}
          onChange={({ target }) => setPieceId(target.value)}
        >
          <option value="">More strands on the bed</option>
          {lineOf(file).map(({ id, name }) => (
            <option key={id} value={id}>
              Post-tensioning {name}
            </option>
          ))}
        </select>
      </label>
      <SheetForm key={pieceId} {...{ file, onSaved }} {...options} />
    </>
  );
}

/** For strands and tendons that the marks do not show. */
export function AddSheetButton({ file, onSaved }: AddSheetProps): ReactNode {
  return (
    <DialogButton wide icon={Plus} label="Add a sheet">
      {(close) => (
        <AnySheet
          file={file}
          onSaved={(receipt) => {
            close();
            onSaved(receipt);
          }}
        />
      )}
    </DialogButton>
  );
}
