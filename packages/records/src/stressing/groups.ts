import {
  type Judgement,
  type StrandTargets,
  strandTargetsOf,
  type StressingSheetInput,
  type Verdict,
  worstOf,
} from '@castbook/engine';
import {
  isOf,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  remembered,
  verdictOf,
} from '../core';
import { lineOf, linePiece } from '../pours';
import { tendonsOfMark } from '../projects';
import { patternNumbersOf } from './bed-pattern';
import { type ReadingRecord, strandReadingKind, strandRecheckKind } from './reading';
import { numbersOf, type SheetRecord, sheetsOf, workedSheet } from './sheet';

/** What is read once: a strand, a tendon, or a whole gang. */
export interface StrandState {
  /** The number that its readings carry. */
  number: number;
  /** The strands that those readings stand for. */
  covers: number[];
  /** The first pull first. */
  pulls: ReadingRecord[];
  /** The last pull, which supersedes the others. */
  reading?: ReadingRecord;
  /** The record whose verdict counts: the reading or, if its sheet has changed, its recheck. */
  judged?: PlantRecord;
  verdict: Verdict;
}

export interface StrandGroup {
  /** The sheet's id through all its corrections. */
  id: string;
  name: string;
  /** Set for post-tensioning. */
  pieceId?: string;
  sheet: SheetRecord;
  worked: Judgement<StressingSheetInput>;
  targets: StrandTargets;
  strands: StrandState[];
  verdict: Verdict;
}

/** The readings of the bed's strands or of a piece's tendons, by number, the first pull first. */
function pullsOn(file: PourFile, pieceId?: string): Map<number, ReadingRecord[]> {
  const pullOf = ({ body }: ReadingRecord): number => body.data.pull ?? 1;
  const byStrand = new Map<number, ReadingRecord[]>();
  for (const reading of file.current(strandReadingKind)) {
    const { data } = reading.body;
    if (data.pieceId !== pieceId) continue;
    const earlier = byStrand.get(data.strand);
    if (!earlier) byStrand.set(data.strand, [reading]);
    else
      byStrand.set(
        data.strand,
        [...earlier, reading].sort((a, b) => pullOf(a) - pullOf(b)),
      );
  }
  return byStrand;
}

function stateOf(
  file: PourFile,
  number: number,
  covers: number[],
  pulls: ReadingRecord[] = [],
): StrandState {
  const reading = pulls.at(-1);
  const judged = reading && (latestRechecks(file).get(reading.id) ?? reading);
  return { number, covers, pulls, reading, judged, verdict: verdictOf(judged) };
}

/** By arrival, since a recheck takes the time of the sheet that caused it. */
const latestRechecks = remembered((file: PourFile): Map<string, PlantRecord> => {
  const rechecks = file.records.filter((record) => isOf(strandRecheckKind, record));
  return new Map(rechecks.map((recheck) => [recheck.body.data.readingId, recheck]));
});

function groupOf(file: PourFile, sheet: SheetRecord): StrandGroup {
  const { name, pieceId, method } = sheet.body.data;
  const numbers = numbersOf(sheet.body.data);
  const pulls = pullsOn(file, pieceId);
  const stateAt = (number: number, covers: number[]): StrandState =>
    stateOf(file, number, covers, pulls.get(number));
  const strands =
    method === 'gang'
      ? [stateAt(Math.min(...numbers), numbers)]
      : numbers.map((number) => stateAt(number, [number]));
  const worked = workedSheet(sheet);
  const verdict = worstOf([verdictOf(sheet), ...strands.map((strand) => strand.verdict)]);
  const targets = strandTargetsOf(worked);
  return { id: originalIdOf(sheet), name, pieceId, sheet, worked, targets, strands, verdict };
}

/** Every sheet with how its strands stand: the bed's first, and then the pieces' tendons. */
export const strandGroupsOf = remembered((file: PourFile): StrandGroup[] =>
  [undefined, ...lineOf(file).map(({ id }) => id)].flatMap((pieceId) =>
    sheetsOf(file, pieceId)
      .map((sheet) => groupOf(file, sheet))
      .sort((a, b) => (a.strands[0]?.number ?? 0) - (b.strands[0]?.number ?? 0)),
  ),
);

/** The bed's groups or, with a piece, those of its tendons. */
export function groupsOn(file: PourFile, pieceId?: string): StrandGroup[] {
  return strandGroupsOf(file).filter((group) => group.pieceId === pieceId);
}

/** The strands of the marks' pattern or, with a piece, the tendons of its mark, that no sheet holds. */
export function strandsWithoutSheet(file: PourFile, pieceId?: string): number[] {
  const held = new Set(sheetsOf(file, pieceId).flatMap(({ body }) => numbersOf(body.data)));
  const drawn = pieceId
    ? tendonsOfMark(linePiece(file, pieceId).mark.data).flatMap(({ numbers }) => numbers)
    : patternNumbersOf(file);
  return drawn.filter((number) => !held.has(number));
}
