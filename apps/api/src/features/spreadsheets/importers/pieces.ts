import { fieldsOf, pieceSchema, pieceSeriesSchema } from '@castbook/contracts';
import { formatNumber, Refusal } from '@castbook/engine';
import { markKind, pieceKind } from '@castbook/records';
import * as z from 'zod/mini';
import { columnsOf, withTraits } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import {
  addUnlessKnown,
  hasProject,
  missUnlisted,
  PROJECT_COLUMN,
  projectOfRow,
} from './definitions';
import { type Importer, MAX_RECORDS } from './importer';

const countSchema = z.object({ count: pieceSeriesSchema.shape.count });

const FIELD_COLUMNS = columnsOf(
  fieldsOf(
    z.extend(
      z.omit(pieceSchema, { replacesId: true, guid: true, retired: true }),
      countSchema.shape,
    ),
  ),
  {
    markId: ['Mark number', 'Piece mark'],
    name: ['Piece', 'Piece ID', 'Serial', 'Serial number', 'Control number', 'Name'],
    shipOn: ['Ship date', 'Ship on', 'Shipping date', 'Delivery date'],
    count: ['Quantity', 'Qty', 'Count', 'Pieces'],
  },
);

interface ListedPiece {
  line: number;
  cells: string[];
}

function countOf({ values }: SheetRow): number {
  return values.name === undefined ? Number(values.count ?? 1) : 1;
}

/** `numbered` counts each mark's pieces so far, so that two rows of one mark go on numbering. */
async function takePieces(
  row: SheetRow,
  run: ImportRun,
  numbered: Map<string, number>,
  listed: ListedPiece[],
): Promise<void> {
  const { markId: markName, name, shipOn, count } = row.values;
  const projectId = await projectOfRow(row, run);
  if (markName === undefined) throw new Refusal('markId', 'This is required.');
  const mark = await run.named(markKind, String(markName), projectId);
  if (!mark) throw new Refusal('markId', `The project has no mark "${markName}".`);
  const add = (each: unknown): Promise<void> => {
    listed.push({ line: row.line, cells: [mark.name, String(each ?? ''), String(shipOn ?? '')] });
    return addUnlessKnown(
      run,
      row.line,
      pieceKind,
      { markId: mark.id, name: each, shipOn },
      projectId,
    );
  };

  if (name !== undefined && (count ?? 1) !== 1) {
    throw new Refusal('count', 'A piece number is for one piece. Give a number or a count.');
  }
  if (name !== undefined || count === undefined) return add(name);
  if (!run.parsed(row.line, countSchema, { count })) return;
  const before = numbered.get(mark.id) ?? 0;
  numbered.set(mark.id, before + countOf(row));
  for (let number = 1; number <= countOf(row); number++)
    await add(`${mark.name}-${before + number}`);
}

export const piecesImporter: Importer = {
  columns: withTraits([PROJECT_COLUMN, ...FIELD_COLUMNS], {
    markId: { namesSet: true },
    shipOn: { hint: /\b(ship|deliver)/ },
    count: { countsOnce: true, hint: /\b(qty|quantity|pcs)\b/ },
  }),
  needs: [['markId'], ['name', 'count']],
  maxRows: MAX_RECORDS,
  examples: [
    { markId: 'EXAMPLE-1', name: '007', shipOn: '2027-05-14' },
    { markId: 'EXAMPLE-2', count: '4', shipOn: '2027-05-21' },
  ],
  async take(rows, run) {
    if (rows.reduce((sum, row) => sum + Math.max(0, countOf(row)), 0) > MAX_RECORDS) {
      const max = formatNumber(MAX_RECORDS, 0);
      throw new Refusal('file', `This import takes at most ${max} pieces at once. Split the file.`);
    }
    const numbered = new Map<string, number>();
    const listed: ListedPiece[] = [];
    if (!hasProject(rows, run)) return;
    await run.each(rows, (row) => takePieces(row, run, numbered, listed));
    await missUnlisted(run, pieceKind);
    run.show(['Mark', 'Piece number', 'Planned ship date'], listed, ({ cells }) => cells);
  },
};
