import {
  type Actor,
  type DefinitionQuery,
  type Field,
  fieldsOf,
  isTyped,
  valuesOf,
} from '@castbook/contracts';
import { formatPhrase } from '@castbook/engine';
import type { OutputCell, OutputTable } from '@castbook/readers';
import {
  type DefinitionKind,
  Definitions,
  describeValue,
  type Mark,
  markKind,
} from '@castbook/records';
import type { DefinitionLists } from '../../definitions/definition-lists';
import { amountIn, amountWithUnit } from '../amounts';
import { type Column, columnsOf, headingOf, valueAt } from '../columns';
import { writeList } from '../list-notation';
import { writeStrands } from '../strand-notation';
import { everyPage, timeCell } from './tables';

function inWords(field: Field, value: unknown, named: Definitions, actor: Actor): string {
  const { input } = field;
  if (input.type === 'quantity' && isTyped(value))
    return amountWithUnit(value.value, input.unit, actor.units);
  const display = { units: actor.units, timeZone: actor.plant.timeZone };
  return formatPhrase(describeValue(field, value, named), display);
}

function cellOf(column: Column, value: unknown, named: Definitions, actor: Actor): OutputCell {
  const { key, title, input, item } = column;
  if (value === undefined || value === null || input.type === 'clock') return undefined;
  if (input.type === 'quantity' && isTyped(value))
    return amountIn(value.value, input.unit, actor.units);
  if (input.type === 'number' || input.type === 'day') return value as OutputCell;
  if (input.type === 'instant') return timeCell(String(value), actor);
  if (!item) return inWords({ name: key, title, input, optional: true }, value, named, actor);
  return writeList(value as unknown[], item, (field, each) => inWords(field, each, named, actor));
}

/** Every field of every definition that the list shows, in the form that an import reads. */
export async function definitionTable(
  lists: DefinitionLists,
  actor: Actor,
  kind: DefinitionKind,
  query: DefinitionQuery,
): Promise<OutputTable> {
  const columns = columnsOf(fieldsOf(kind.schema));
  const rows = await everyPage(async (paging) => {
    const page = await lists.page(actor, kind, { ...query, ...paging });
    const named = new Definitions(page.referenced);
    const items = page.items.map(({ data }) =>
      columns.map((column) => {
        const isPattern = kind === markKind && column.key === 'strands';
        if (isPattern) return writeStrands(valuesOf((data as Mark['data']).strands), actor.units);
        return cellOf(column, valueAt(data, column.key), named, actor);
      }),
    );
    return { ...page, items };
  });
  return {
    name: kind.plural,
    headings: columns.map((column) => headingOf(column, actor.units)),
    rows,
  };
}
