import type { PourFile } from '../core';
import { isSameFigure, type MarkData, type TendonGroup, tendonsOfMark } from '../projects';
import { strandsOnBedOf } from './bed-pattern';
import { numbersOf, type SheetData } from './held-strands';

export type Departure = 'size' | 'finalForce' | 'strandsInTendon' | 'expectedElongation';

type Drawn = Pick<TendonGroup, 'size' | 'finalForce'> & Partial<Pick<TendonGroup, Departure>>;

function departureOf(drawn: Drawn, sheet: SheetData): Departure | undefined {
  if (drawn.size !== sheet.size) return 'size';
  if ((drawn.strandsInTendon ?? 1) !== (sheet.strandsInTendon ?? 1)) return 'strandsInTendon';
  if (!isSameFigure(sheet.finalForce, drawn.finalForce)) return 'finalForce';
  const [asked, given] = [drawn.expectedElongation, sheet.expectedElongation];
  return asked && given && !isSameFigure(given, asked) ? 'expectedElongation' : undefined;
}

/** The field in which a sheet departs from what a mark gives for any of its strands or tendons. */
export function departureFrom(
  file: PourFile,
  mark: MarkData,
  sheet: SheetData,
): Departure | undefined {
  const held = numbersOf(sheet);
  const drawn: Drawn[] = sheet.pieceId
    ? tendonsOfMark(mark).filter(({ numbers }) => numbers.some((each) => held.includes(each)))
    : [...strandsOnBedOf(file, mark)].flatMap(([number, { steel }]) =>
        held.includes(number) ? steel : [],
      );
  return drawn.map((each) => departureOf(each, sheet)).find(Boolean);
}
