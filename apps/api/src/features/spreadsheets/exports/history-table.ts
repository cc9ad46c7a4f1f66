import type { Actor } from '@castbook/contracts';
import type { OutputTable } from '@castbook/readers';
import type { Attachments } from '../../../ledger/attachments';
import type { Queries } from '../../../platform/database/database';
import { amountIn } from '../amounts';
import { headingOf } from '../columns';
import { importedTests } from '../imported-tests';

/** Every imported test that counts, with its mean. */
export async function historyTable(
  db: Queries,
  attachments: Attachments,
  actor: Actor,
): Promise<OutputTable> {
  const byMix = await importedTests(db, attachments, actor.plant.id);
  const mixes = await db.definition.findMany({
    where: { id: { in: [...byMix.keys()] } },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
  const tests = mixes.flatMap(({ id, name }) =>
    (byMix.get(id) ?? []).map((test) => ({ name, ...test })),
  );
  const max = tests.reduce((count, { strengths }) => Math.max(count, strengths.length), 1);
  const specimens = Array.from({ length: max }, (_each, index) => `Strength ${index + 1}`);
  const stresses = ['Specified strength', 'Mean', ...specimens].map((title) =>
    headingOf({ key: title, title, input: { type: 'quantity', unit: 'psi' } }, actor.units),
  );

  const rows = tests.map(({ name, castOn, ageDays, specifiedStrength, strengths }) => {
    const mean = strengths.reduce((sum, psi) => sum + psi, 0) / strengths.length;
    const shown = [specifiedStrength, mean, ...strengths].map(
      (psi) => psi && amountIn(psi, 'psi', actor.units),
    );
    return [name, castOn, ageDays, ...shown];
  });
  return {
    name: 'Imported break history',
    headings: ['Mix', 'Cast on', 'Age (days)', ...stresses],
    rows,
  };
}
