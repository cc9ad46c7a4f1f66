import type { DesignFile, DesignMark } from '@castbook/readers';
import { printable } from '../printable';
import { table } from '../table';

function figure(amount: number | undefined, maximumFractionDigits = 0): string | undefined {
  return amount?.toLocaleString('en-US', { maximumFractionDigits });
}

function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const COLUMNS: Record<string, (mark: DesignMark) => string | undefined> = {
  Mark: ({ name }) => name,
  Pieces: ({ pieces }) => figure(pieces.length),
  Description: ({ description }) => description,
  'Length (in)': ({ length }) => figure(length, 2),
  'Width (in)': ({ width }) => figure(width, 2),
  'Depth (in)': ({ depth }) => figure(depth, 2),
  'Weight (lb)': ({ weight }) => figure(weight),
  Concrete: ({ concreteClass }) => concreteClass,
  "f'ci (psi)": ({ releaseStrength }) => figure(releaseStrength),
  "f'c (psi)": ({ designStrength }) => figure(designStrength),
  Strands: ({ strandGroups }) => figure(strandGroups?.flatMap(({ strands }) => strands).length),
};

export function describeDesign({ schema, exporter, marks, warnings }: DesignFile): string {
  const pieces = marks.reduce((sum, mark) => sum + mark.pieces.length, 0);
  const columns = Object.entries(COLUMNS).filter(([, cellOf]) => marks.some(cellOf));
  const rows = marks.map((mark) => columns.map(([, cellOf]) => cellOf(mark) ?? ''));
  const lines = [
    `The model has ${counted(pieces, 'piece')} of ${counted(marks.length, 'mark')}.`,
    `It is ${schema}${exporter ? `, from ${exporter}` : ''}.`,
    '',
    ...table([columns.map(([heading]) => heading), ...rows]),
    ...(warnings.length > 0 ? ['', ...warnings.map((warning) => `Warning: ${warning}`)] : []),
  ];
  return lines.map(printable).join('\n');
}
