import type { Length, Unit, Verdict } from '@castbook/engine';
import {
  camberReadingKind,
  releaseReadingOf,
  releaseSampleOf,
  SHAPE_MEASURE_NAMES,
  SHAPE_MEASURES,
  type ShapeMeasure,
  sweepReadingKind,
} from '../camber';
import { type PlantRecord, type PourFile, remembered, verdictOf } from '../core';
import { dimensionKind, type DimensionLine, dimensionSheetOf } from '../inspections';
import { isRejected } from '../nonconformances';
import { lineOf, type LinePiece, shipmentOf } from '../pours';

export interface GridColumn {
  key: string;
  title: string;
  /** The screen of a piece on which its readings are corrected. */
  step: 'inspection' | 'camber';
  /** What a bare number is in, for a US user. */
  unit: Unit;
}

/** One measurement of one piece after release. */
export interface GridCell {
  column: GridColumn;
  nominal?: Length;
  /** The piece cannot ship until it is read. */
  isDue: boolean;
  /** The reading that stands, and its verdict if it was judged. */
  record?: PlantRecord;
  measured?: Length;
  verdict?: Verdict;
  /** A reading is an entry of this kind, with `data` and with what was typed under `field`. */
  entry: { kind: string; data: object; field: string };
}

export interface InspectionGrid {
  columns: GridColumn[];
  rows: { piece: LinePiece; cells: GridCell[] }[];
}

const SHAPE_KINDS = { camber: camberReadingKind, sweep: sweepReadingKind };

function dimensionCell(pieceId: string, line: DimensionLine): GridCell {
  const { id, place, rule, nominal, readings } = line;
  const record = readings.find((each) => verdictOf(each) === 'fail') ?? readings.at(-1);
  return {
    column: {
      key: `${id} ${place ?? ''}`,
      title: place ? `${rule.title}: ${place}` : rule.title,
      step: 'inspection',
      unit: rule.comparedWith === 'length' ? 'ft' : 'in',
    },
    nominal: rule.comparedWith === 'nothing' ? undefined : nominal,
    isDue: line.isRequired && !record,
    record,
    measured: record?.body.data.measured.value,
    verdict: record?.body.judgement?.verdict,
    entry: {
      kind: dimensionKind.name,
      data: { pieceId, rule: id, part: place },
      field: 'measured',
    },
  };
}

/** Where a sample is enough, the first of the unread pieces are asked for. Any others will do. */
function shapeCell(file: PourFile, piece: LinePiece, measure: ShapeMeasure): GridCell {
  const { unread = [], missing = 0 } = releaseSampleOf(file, piece.id, measure) ?? {};
  const found = releaseReadingOf(file, piece, measure);
  const reading = found?.inSun && found.verdict !== 'fail' ? undefined : found;
  return {
    column: { key: measure, title: SHAPE_MEASURES[measure].title, step: 'camber', unit: 'in' },
    isDue: !reading && unread.slice(0, missing).includes(piece),
    record: reading?.record,
    measured: reading?.measured as Length | undefined,
    verdict: reading?.verdict,
    entry: { kind: SHAPE_KINDS[measure].name, data: { pieceId: piece.id }, field: measure },
  };
}

function cellsOf(file: PourFile, piece: LinePiece): GridCell[] {
  // A line with no figure on the mark needs one typed from the drawings, on the piece's own screen.
  const { lines } = dimensionSheetOf(file, piece.id, 'release');
  const known = lines.filter(({ nominal }) => nominal !== undefined);
  return [
    ...known.map((line) => dimensionCell(piece.id, line)),
    ...SHAPE_MEASURE_NAMES.map((measure) => shapeCell(file, piece, measure)),
  ];
}

/** The pieces that are still in the plant, against all that can be measured on any of them. */
export const inspectionGridOf = remembered((file: PourFile): InspectionGrid => {
  const rows = lineOf(file)
    .filter(({ id }) => !isRejected(file, id) && !shipmentOf(file, id))
    .map((piece) => ({ piece, cells: cellsOf(file, piece) }));
  const all = rows.flatMap(({ cells }) => cells.map(({ column }) => column));
  const columns = [...new Map(all.map((column) => [column.key, column])).values()];
  const ofStep = (step: GridColumn['step']): GridColumn[] =>
    columns.filter((column) => column.step === step);
  return { rows, columns: [...ofStep('inspection'), ...ofStep('camber')] };
});
