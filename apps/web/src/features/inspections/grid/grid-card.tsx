import { SaveBar } from '@/components/forms/save-bar';
import { useMay } from '@/data/hooks/session';
import { pieceHref } from '@/lib/routes';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import {
  type GridCell,
  type GridColumn,
  type InspectionGrid,
  inspectionGridOf,
  type LinePiece,
  type PourFile,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { OpenCell, SavedCell } from './cells';
import { keyOfCell } from './typed-cells';
import { type TypedCells, useTypedCells } from './use-typed-cells';

function columnsInUse({ columns, rows }: InspectionGrid, typed: TypedCells): GridColumn[] {
  const used = rows.flatMap(({ piece, cells }) =>
    cells.filter((cell) => cell.isDue || cell.record || typed.byKey[keyOfCell(piece, cell)]),
  );
  return columns.filter(({ key }) => used.some(({ column }) => column.key === key));
}

function Unsaved({ count, error, isSaving }: TypedCells): ReactNode {
  if (count === 0) return null;
  const readings = count === 1 ? '1 reading' : `${count} readings`;
  return (
    <SaveBar notice={error && <Notice tone="fail">{error}</Notice>}>
      <p className="font-semibold text-incomplete">Not saved yet</p>
      <Button type="submit" variant="primary" disabled={isSaving}>
        {isSaving ? 'Saving…' : `Save ${readings}`}
      </Button>
    </SaveBar>
  );
}

/** A whole bed's measurements: the pieces down, and what is measured across. */
export function GridCard({ file }: { file: PourFile }): ReactNode {
  const mayMeasure = useMay('measure');
  const [showsAll, setShowsAll] = useState(false);
  const [inSun, setInSun] = useState(false);
  const grid = inspectionGridOf(file);
  const typed = useTypedCells(file, grid, inSun);
  const columns = showsAll ? grid.columns : columnsInUse(grid, typed);

  const contentOf = (piece: LinePiece, cell?: GridCell): ReactNode => {
    const own = cell && typed.byKey[keyOfCell(piece, cell)];
    const isUnsaved = own !== undefined && !file.record(own.id);
    if (cell?.record && !isUnsaved) return <SavedCell {...{ piece, cell }} />;
    if (!cell || !mayMeasure) return <span className="px-2 text-muted">—</span>;
    return <OpenCell {...{ file, piece, cell }} typed={own} onType={typed.onType} />;
  };
  const more = mayMeasure && (
    <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
      {showsAll ? 'Only what is needed' : 'More measurements'}
    </Button>
  );

  return (
    <Card title="Measurements" actions={more}>
      <form
        noValidate
        className="flex flex-col gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          void typed.save();
        }}
      >
        {mayMeasure && columns.some(({ step }) => step === 'camber') && (
          <label className="flex min-h-12 items-center gap-3 font-medium">
            <input
              type="checkbox"
              className="size-7 shrink-0 accent-accent"
              checked={inSun}
              onChange={({ target }) => setInSun(target.checked)}
            />
            Sun is heating one face of the pieces that I read next
          </label>
        )}
        <div
          role="group"
          aria-label="Measurements of each piece"
          tabIndex={0}
          className="relative scroll-pl-24 overflow-x-auto"
        >
          <table className="w-full">
            <thead>
              <tr className="text-left align-bottom">
                <th className="sticky left-0 bg-card pb-2 eyebrow">Piece</th>
                {columns.map(({ key, title }) => (
                  <th key={key} className="min-w-28 px-2 pb-2 eyebrow">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {grid.rows.map(({ piece, cells }) => (
                <tr key={piece.id} className="border-t align-top">
                  <th
                    scope="row"
                    className="sticky left-0 z-1 bg-card py-1 pr-2 text-left whitespace-nowrap"
                  >
                    <TextLink href={pieceHref(piece.id, 'inspection')}>{piece.name}</TextLink>
                  </th>
                  {columns.map(({ key, unit }) => (
                    <td key={key} className={unit === 'ft' ? 'min-w-36 p-1' : 'p-1'}>
                      {contentOf(
                        piece,
                        cells.find(({ column }) => column.key === key),
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <Unsaved {...typed} />
      </form>
    </Card>
  );
}
