import type { markSchema, ValuesOf } from '@castbook/contracts';
import {
  inUnit,
  isMetricUnit,
  parseQuantity,
  quantity,
  Refusal,
  UNITS,
  type UnitSystem,
  UnreadableQuantity,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import { amountWithUnit, isSame } from './amounts';

type Strand = ValuesOf<z.output<typeof markSchema>['strands'][number]>;
type TypedStrand = Partial<Record<keyof Strand, string | number>>;

const ROW = /^(\d{1,3})\s*(?:strands?\s*)?(?:@|at\b|x|×)\s*(.+)$/i;
const CLAUSE = /\b(spacing|across|ends|debonded|group)\b/i;
const USUAL_SPACING = { us: quantity(2, 'in'), si: quantity(50, 'mm') };

function refusal(row: string, cause: string): Refusal {
  return new Refusal('strands', `"${row}": ${cause}`);
}

function centred(count: number, height: string, spacing?: string): string[] {
  const { value, unit } = parseQuantity(spacing ?? height, 'in');
  const step = spacing ? value : USUAL_SPACING[isMetricUnit(unit) ? 'si' : 'us'];
  if (step <= 0) throw new UnreadableQuantity('The spacing must be more than zero.');
  return Array.from({ length: count }, (_each, index) => {
    const across = inUnit((index - (count - 1) / 2) * step, unit).value;
    return `${Number(across.toFixed(6))} ${UNITS[unit].symbol}`;
  });
}

function readRow(row: string): TypedStrand[] {
  const [, count, rest] = ROW.exec(row) ?? [];
  if (!rest) throw refusal(row, 'Write a row of strands as its count and height: 8 @ 2 in.');

  const [y = '', ...parts] = rest.split(CLAUSE).map((part) => part.trim().replace(/,$/, ''));
  const clauses: Record<string, string | undefined> = {};
  for (let at = 0; at < parts.length; at += 2) {
    const word = (parts[at] ?? '').toLowerCase();
    if (word in clauses) throw refusal(row, `It says "${word}" twice.`);
    clauses[word] = parts[at + 1];
  }

  try {
    const places = clauses.across?.split(/,\s+/) ?? centred(Number(count), y, clauses.spacing);
    if (places.length !== Number(count)) {
      throw refusal(row, `It places ${places.length} of its ${count} strands.`);
    }
    if (clauses.group !== undefined && !/^\d+$/.test(clauses.group)) {
      throw refusal(row, 'Give the group by its number, as in group 1.');
    }
    const group = clauses.group === undefined ? undefined : Number(clauses.group);
    return places.map((x) => ({ x, y, endY: clauses.ends, debonded: clauses.debonded, group }));
  } catch (error) {
    throw error instanceof UnreadableQuantity ? refusal(row, error.message) : error;
  }
}

/** Reads `10 @ 2 in; 2 @ 4 in ends 40 in; 2 @ 4 in across -7 in, 7 in debonded 6 ft; 2 @ 43 in group 1`. */
export function readStrands(text: string): TypedStrand[] {
  const rows = text.split(/[;\n]/).map((row) => row.trim());
  return rows.filter((row) => row !== '').flatMap(readRow);
}

function writeRow(first: Strand, across: number[], units: UnitSystem): string {
  const inches = (length: number): string => amountWithUnit(length, 'in', units);
  const step = (across[1] ?? first.x) - first.x;
  const evenly = across.map((_x, index) => (index - (across.length - 1) / 2) * step);
  const isCentred = step > 0 && isSame(across, evenly);
  const clauses = [
    `${across.length} @ ${inches(first.y)}`,
    isCentred ? `spacing ${inches(step)}` : `across ${across.map(inches).join(', ')}`,
    first.endY && `ends ${inches(first.endY)}`,
    first.debonded && `debonded ${amountWithUnit(first.debonded, 'ft', units)}`,
    first.group && `group ${first.group}`,
  ];
  return clauses.filter(Boolean).join(' ');
}

/** Keeps the strands' order, which gives them their numbers. */
export function writeStrands(strands: Strand[], units: UnitSystem): string {
  const rows: { first: Strand; across: number[] }[] = [];
  for (const strand of strands) {
    const last = rows.at(-1);
    if (last && isSame({ ...last.first, x: 0 }, { ...strand, x: 0 })) last.across.push(strand.x);
    else rows.push({ first: strand, across: [strand.x] });
  }
  return rows.map(({ first, across }) => writeRow(first, across, units)).join('; ');
}
