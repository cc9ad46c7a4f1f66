import {
  howLate,
  isLate,
  isRemark,
  kindNamed,
  originalIdOf,
  revisedSinceCast,
  type LinePiece,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { paragraph, strong } from '../pdf/blocks';
import type { Report } from './report';

// A report shows each entry as it now stands, at the time of its work. These say what that leaves out.

function counted(entries: number): string {
  return entries === 1 ? 'One entry was' : `${entries} entries were`;
}

function kindsOf(records: PlantRecord[]): string {
  return [...new Set(records.map(({ kind }) => kindNamed(kind).title))].join('; ');
}

export function enteredLate(report: Report, records: PlantRecord[]): Content[] {
  const late = records.filter(isLate);
  if (late.length === 0) return [];
  const said = `${counted(late.length)} received ${report.phrase(howLate(late))}: ${kindsOf(late)}.`;
  return [paragraph([strong('Entered late. '), said])];
}

export function correctedInShort(records: PlantRecord[]): Content[] {
  const changes = records.filter(({ kind, body }) => body.corrects && !isRemark(kind));
  if (changes.length === 0) return [];
  const { size } = new Set(changes.map(originalIdOf));
  const said = `${counted(size)} corrected or withdrawn: ${kindsOf(changes)}. Both values are under “Notes on the record”.`;
  return [paragraph([strong('Corrections. '), said])];
}

export function revisedAfterwards(report: Report, file: PourFile, piece: LinePiece): Content[] {
  return revisedSinceCast(file, piece, report.settings.revisions ?? []).map((change) =>
    paragraph([strong('Revised since it was cast. '), report.phrase(change)]),
  );
}
