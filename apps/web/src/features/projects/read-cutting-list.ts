import { cutSchema, refusalsOf } from '@castbook/contracts';
import { type Unit, withUnit } from '@castbook/engine';

export interface TypedCut {
  name: string;
  length: string;
  count: number;
}

const TITLES: Record<string, string> = { name: 'mark', length: 'length', count: 'count' };

/** A spreadsheet's cells come with tabs between them, and may hold commas of their own. */
function cellsOf(line: string): string[] {
  const cells = line.split(line.includes('\t') ? '\t' : ',').map((cell) => cell.trim());
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

function readLine(line: string, unit: Unit): TypedCut | string {
  const [name = '', length, count = '1', ...rest] = cellsOf(line);
  if (!length || rest.length > 0) return 'Give a mark, a length and how many, with commas between.';
  if (!/^\d+$/.test(count)) return `"${count}" is not a number of planks.`;
  const cut = { name, length: withUnit(length, unit), count: Number(count) };
  const [refusal] = refusalsOf(cutSchema, cut);
  return refusal ? `Check the ${TITLES[refusal.field]}. ${refusal.message}` : cut;
}

/** Every line that is not blank is either a cut or named among the faults. */
export function readCuttingList(text: string, unit: Unit): { cuts: TypedCut[]; faults: string[] } {
  const cuts: TypedCut[] = [];
  const faults: string[] = [];
  text.split(/\r?\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    const read = readLine(line, unit);
    if (typeof read === 'string') faults.push(`Line ${index + 1}: ${read}`);
    else cuts.push(read);
  });
  return { cuts, faults };
}
