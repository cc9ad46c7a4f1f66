import { readFileSync } from 'node:fs';
import { quantity, USUAL_DESIGN_AGE, type TestedBatch } from '@castbook/engine';
import { cellAt, readTables } from '@castbook/readers';
import { groupBy } from '@castbook/records';

export interface TestedMix extends TestedBatch {
  isConcrete: boolean;
}

function readRows(path: string) {
  const [header, ...rows] = readTables(readFileSync(path), { decimalMark: '.' })[0]?.rows ?? [];
  return rows.map((row) => {
    const textUnder = (title: string): string => {
      const column = header?.cells.findIndex(({ text }) => text === title) ?? -1;
      if (column < 0) throw new Error(`${path} has no column "${title}".`);
      return cellAt(row, column).text;
    };
    return {
      mixId: textUnder('Mix Name'),
      isConcrete: textUnder('Mortar or Concrete') === 'Concrete',
      days: Number(textUnder('Time')),
      psi: Number(textUnder('Strength (Mean)')),
    };
  });
}

/**
 * Reads `data/boxcrete_data.csv` of facebookresearch/SustainableConcrete (MIT), in which each mix
 * is one batch. A blank or zero strength is no test.
 */
export function readMixes(path: string): TestedMix[] {
  const tested = readRows(path).filter(({ psi }) => psi > 0);
  return [...groupBy(tested, (row) => row.mixId)].flatMap(([mixId, ofMix]) => {
    const tests = ofMix.map((row) => ({
      age: quantity(row.days, 'd'),
      strength: quantity(row.psi, 'psi'),
    }));
    const late = tests.find(({ age }) => age === USUAL_DESIGN_AGE);
    const early = tests.filter(({ age }) => age < USUAL_DESIGN_AGE);
    const [{ isConcrete }] = ofMix;
    return late ? { mixId, ...late, early, isConcrete } : [];
  });
}
