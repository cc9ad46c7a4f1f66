import { filledCells, type RawRow, textAt } from '../table/sheet';
import { isTime, kindOf } from './cell-kind';
import type { Body } from './find-body';
import { isOtherUnit, unitAlone } from './units';
import { DESCRIBES_CHANNELS, isTimeHeading, PROCESSING } from './words';

const MAX_HEADER_ROWS = 12;

/** The rows just above the readings that name their columns, top first. */
export function headerRowsOf(above: RawRow[], { timeColumn, rows }: Body): RawRow[] {
  const header: RawRow[] = [];
  let hasNames = false;
  for (const row of above.toReversed().slice(0, MAX_HEADER_ROWS)) {
    const isNote = row.cells.length === 1 || row.cells.every((cell) => /^[-=_*]*$/.test(`${cell}`));
    // A row of tags may have none filled in.
    if (isNote && (!hasNames || DESCRIBES_CHANNELS.test(textAt(row, 0)))) continue;
    if (isNote || row.cells.some((cell) => isTime(kindOf(cell)))) break;

    const overTime = textAt(row, timeColumn);
    // A key with one value speaks of the whole file, unless there is only one channel.
    const isSetting = row.cells.length === 2 && rows.some(({ cells }) => cells.length > 2);
    const describesChannels = !isSetting && DESCRIBES_CHANNELS.test(textAt(row, 0));
    const standsOverChannels = overTime === '' && textAt(row, 0) === '';
    const belongs = describesChannels || standsOverChannels || isTimeHeading(overTime);
    if (hasNames && !belongs) break;
    header.unshift(row);
    hasNames ||= isTimeHeading(overTime) || !isUnitsRow(row, timeColumn);
  }
  return header;
}

function isUnitsRow(row: RawRow, timeColumn: number): boolean {
  const cells = filledCells({ ...row, cells: row.cells.slice(timeColumn + 1) }).map(String);
  return cells.filter(isUnitOrProcessing).length * 2 >= cells.length;
}

export function isUnitOrProcessing(heading: string): boolean {
  const bare = heading.replace(/^[([]|[)\]]$/g, '');
  return unitAlone(bare) !== undefined || isOtherUnit(bare) || PROCESSING.test(bare);
}
