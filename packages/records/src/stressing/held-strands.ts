import {
  formatStrandNumbers,
  parseStrandNumbers,
  strandReadingSchema,
  stressingSheetSchema,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  originalIdOf,
  type PlantRecord,
  type PourFile,
  remembered,
  type Submission,
} from '../core';

// Which sheet holds which strand. After a change of pack or jack, a new sheet continues the old one
// and takes its unread strands over. The old one's record stays as it was written.

export type SheetData = z.output<typeof stressingSheetSchema>;
export type SheetRecord = PlantRecord<SheetData>;

export const SHEET = {
  name: 'stressing-sheet',
  title: 'Stressing sheet',
  schema: stressingSheetSchema,
};
export const READING = { name: 'strand-reading', title: 'Stressing', schema: strandReadingSchema };

export const numbersOf = remembered((sheet: SheetData) => parseStrandNumbers(sheet.strands) ?? []);

/** Each sheet's first version, in order of arrival. */
const firstVersionsOf = remembered((file: PourFile): SheetRecord[] =>
  file.whole.ever(SHEET).filter(({ body }) => !body.corrects),
);

/** A sheet that is not yet written comes after all the others. */
function rankOf(file: PourFile, sheetId: string): number {
  const rank = firstVersionsOf(file).findIndex(({ id }) => id === sheetId);
  return rank < 0 ? Infinity : rank;
}

/** The sheet that began a run of sheets, each of which continues another. */
export function firstOfRun(file: PourFile, sheetId: string): string {
  const continues = firstVersionsOf(file).find(({ id }) => id === sheetId)?.body.data.continues;
  return continues ? firstOfRun(file, continues) : sheetId;
}

/** Each sheet with only the numbers that no later one has taken over. */
function withNumbersHeld(file: PourFile, sheets: SheetRecord[]): SheetRecord[] {
  const takers = sheets.filter(({ body }) => body.data.continues);
  if (takers.length === 0) return sheets;
  return sheets.map((sheet) => {
    const { data } = sheet.body;
    const taken = takers
      .filter((taker) => rankOf(file, originalIdOf(taker)) > rankOf(file, originalIdOf(sheet)))
      .flatMap(({ body }) => numbersOf(body.data));
    const held = numbersOf(data).filter((number) => !taken.includes(number));
    if (held.length === numbersOf(data).length) return sheet;
    return {
      ...sheet,
      body: { ...sheet.body, data: { ...data, strands: formatStrandNumbers(held) } },
    };
  });
}

function standingSheets(file: PourFile, pieceId?: string): SheetRecord[] {
  return file.current(SHEET).filter(({ body }) => body.data.pieceId === pieceId);
}

/** The bed's sheets or, with a piece, those of its tendons. No strand is on two of them. */
export function sheetsOf(file: PourFile, pieceId?: string): SheetRecord[] {
  return withNumbersHeld(file, standingSheets(file, pieceId));
}

/** As they would be without the sheet that an entry corrects. */
export function sheetsBeside(
  { data, corrects }: Submission<SheetData>,
  file: PourFile,
): SheetRecord[] {
  const others = standingSheets(file, data.pieceId).filter(
    (sheet) => !corrects || originalIdOf(sheet) !== originalIdOf(corrects),
  );
  return withNumbersHeld(file, others);
}

function admitContinuing({ data, corrects }: Submission<SheetData>, file: PourFile): void {
  if (corrects && corrects.body.data.continues !== data.continues) {
    throw new Refusal('continues', 'A correction cannot change which sheet this one continues.');
  }
  if (!data.continues) return;
  const earlier = firstVersionsOf(file).find(({ id }) => id === data.continues);
  if (!earlier || earlier.body.data.pieceId !== data.pieceId) {
    throw new Refusal('continues', 'Give the first id of a sheet for the same bed or piece.');
  }
}

function admitTakingOver(
  { data, corrects }: Submission<SheetData>,
  file: PourFile,
  from: SheetData,
): void {
  if (data.method === 'gang' || from.method === 'gang') {
    throw new Refusal('strands', 'A gang is pulled all at once, so it has one pack and one jack.');
  }
  if (numbersOf(from).every((number) => numbersOf(data).includes(number))) {
    throw new Refusal('strands', `This is all of the sheet "${from.name}". Correct that sheet.`);
  }
  const own = corrects ? numbersOf(corrects.body.data) : [];
  const read = file
    .current(READING)
    .flatMap(({ body }) => (body.data.pieceId === data.pieceId ? body.data.strand : []))
    .filter((number) => numbersOf(from).includes(number) && numbersOf(data).includes(number))
    .filter((number) => !own.includes(number));
  if (read.length === 0) return;
  const message = `Leave out ${formatStrandNumbers(read)}. What was read keeps its pack and jack.`;
  throw new Refusal('strands', message);
}

/** Refuses a strand that another sheet holds, unless this sheet may take it over. */
export function admitNumbers(entry: Submission<SheetData>, file: PourFile): void {
  admitContinuing(entry, file);
  const { data, corrects } = entry;
  const rank = corrects ? rankOf(file, originalIdOf(corrects)) : Infinity;
  const run = data.continues && firstOfRun(file, data.continues);
  for (const sheet of sheetsBeside(entry, file)) {
    const other = sheet.body.data;
    const taken = numbersOf(data).filter((number) => numbersOf(other).includes(number));
    if (taken.length === 0) continue;
    const id = originalIdOf(sheet);
    if (firstOfRun(file, id) !== run || rankOf(file, id) > rank) {
      const message = `The sheet "${other.name}" has ${formatStrandNumbers(taken)} already.`;
      throw new Refusal('strands', message);
    }
    admitTakingOver(entry, file, other);
  }
}
