import { IMPORT_NAMES, type ImportName } from '@castbook/contracts';
import { parseQuantity, type UnitSystem } from '@castbook/engine';
import type { OutputCell, OutputTable } from '@castbook/readers';
import { amountIn } from './amounts';
import { type Column, headingOf } from './columns';
import type { Fitting } from './importers/importer';

/** The usual columns of an import, in the user's units, over a few example rows. */
export function templateOf(
  name: ImportName,
  { columns, examples }: Fitting,
  units: UnitSystem,
): OutputTable {
  const usual = columns.filter(({ key }) => examples.some((example) => key in example));
  const cellOf = ({ input }: Column, typed?: string): OutputCell => {
    if (!typed || input.type !== 'quantity') return typed;
    return amountIn(parseQuantity(typed, input.unit).value, input.unit, units);
  };
  return {
    name: `${IMPORT_NAMES[name]} template`,
    headings: usual.map((column) => headingOf(column, units)),
    rows: examples.map((example) => usual.map((column) => cellOf(column, example[column.key]))),
  };
}
