import { VerdictIcon } from '@/components/judgements/verdict';
import { useKeypad } from '@/components/keypad/use-keypad';
import { useActor, useShow } from '@/data/hooks/session';
import { pieceHref } from '@/lib/routes';
import { unitFor, type Verdict } from '@castbook/engine';
import type { GridCell, LinePiece, PourFile } from '@castbook/records';
import clsx from 'clsx';
import Link from 'next/link';
import { type KeyboardEvent, memo, type ReactNode, useMemo, useState } from 'react';
import { isWholeReading, keyOfCell, nameOfCell, tryCell, type Typed } from './typed-cells';

const WORDS = { pass: 'Pass', fail: 'Out', incomplete: 'Incomplete' };

interface CellProps {
  piece: LinePiece;
  cell: GridCell;
}

function Standing({ verdict }: { verdict?: Verdict }): ReactNode {
  if (!verdict) return <span className="text-muted">Not judged</span>;
  return (
    <span className={clsx('flex items-center gap-1', verdict === 'fail' && 'font-bold text-fail')}>
      <VerdictIcon verdict={verdict} />
      <span aria-hidden>{WORDS[verdict]}</span>
    </span>
  );
}

export function SavedCell({ piece, cell }: CellProps): ReactNode {
  const { column, measured, verdict } = cell;
  const shown = useShow().amount(measured, column.unit);
  return (
    <Link
      href={pieceHref(piece.id, column.step)}
      className={clsx(
        'flex min-h-12 flex-col justify-center rounded-lg px-2 text-sm',
        verdict === 'fail' && 'bg-fail-wash',
      )}
    >
      <span className="sr-only">{nameOfCell(piece, cell)}:</span>
      <b className="text-lg figure">{shown}</b>
      <Standing verdict={verdict} />
    </Link>
  );
}

/** Goes to the next cell that is open for a reading. The last keeps the focus. */
function moveOn(input: HTMLInputElement): void {
  const cells = Array.from(input.form?.querySelectorAll<HTMLElement>('input[data-cell]') ?? []);
  cells[cells.indexOf(input) + 1]?.focus();
}

/** The keypad's Save key sends an Enter too, which is left to save the grid. */
function moveOnAtEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter' || !event.isTrusted) return;
  event.preventDefault();
  moveOn(event.currentTarget);
}

interface OpenCellProps extends CellProps {
  file: PourFile;
  typed?: Typed;
  onType: (key: string, text: string) => void;
}

/** A reading that is not due waits behind a tap, so that the keypad passes it by. */
export const OpenCell = memo(function OpenCell(props: OpenCellProps): ReactNode {
  const { file, piece, cell, typed, onType } = props;
  const actor = useActor();
  const show = useShow();
  const [isOpened, setOpened] = useState(false);
  const unit = unitFor(cell.column.unit, actor.units);
  const keypad = useKeypad(unit === 'in' || unit === 'ft' ? 'tape' : 'decimal');
  const trial = useMemo(
    () => typed && tryCell(file, cell, typed, actor),
    [file, cell, typed, actor],
  );
  const name = nameOfCell(piece, cell);

  if (!cell.isDue && !typed && !isOpened) {
    return (
      <button
        type="button"
        aria-label={`Measure ${name}`}
        className="min-h-12 w-full rounded-lg border border-dashed text-sm text-muted"
        onClick={() => setOpened(true)}
      >
        Optional
      </button>
    );
  }
  return (
    <>
      <input
        {...keypad}
        data-cell
        aria-label={name}
        aria-invalid={trial?.error ? true : undefined}
        autoComplete="off"
        autoFocus={isOpened}
        spellCheck={false}
        className="control px-2 text-lg font-semibold figure"
        value={typed?.text ?? ''}
        onFocus={() => setOpened(true)}
        onKeyDown={moveOnAtEnter}
        onChange={({ target }) => {
          onType(keyOfCell(piece, cell), target.value);
          const isLonger = target.value.length > (typed?.text.length ?? 0);
          if (isLonger && isWholeReading(target.value)) moveOn(target);
        }}
      />
      <div className="flex min-h-6 items-center justify-between gap-2 px-1 text-sm">
        {trial && !trial.error && <Standing verdict={trial.verdict} />}
        {trial?.error && <span className="text-fail">Not a reading</span>}
        {cell.nominal !== undefined && trial?.verdict !== 'pass' && (
          <span className="figure text-muted">{show.amount(cell.nominal, cell.column.unit)}</span>
        )}
      </div>
    </>
  );
});
