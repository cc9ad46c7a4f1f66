import type { LinePiece } from '@castbook/records';
import type { ReactNode } from 'react';

interface PiecePickerProps {
  legend: string;
  pieces: LinePiece[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

export function PiecePicker({ legend, pieces, chosen, onChange }: PiecePickerProps): ReactNode {
  const isShared = new Set(pieces.map(({ project }) => project.id)).size > 1;
  return (
    <fieldset className="flex min-w-0 flex-wrap gap-x-6 rounded-lg border px-3 pb-1">
      <legend className="px-1 font-semibold">{legend}</legend>
      {pieces.map(({ id, name, project }) => (
        <label key={id} className="flex min-h-12 items-center gap-3 font-medium">
          <input
            type="checkbox"
            className="size-7 shrink-0 accent-accent"
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, id] : chosen.filter((each) => each !== id))
            }
          />
          {isShared ? `${name} (${project.name})` : name}
        </label>
      ))}
    </fieldset>
  );
}
