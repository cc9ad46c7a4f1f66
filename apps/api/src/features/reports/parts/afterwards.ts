import { howLate, isLate, kindNamed, type PlantRecord } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { paragraph, strong } from '../pdf/blocks';
import type { Report } from './report';

// A report shows each entry as it now stands, at the time of its work. This says what that leaves out.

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
