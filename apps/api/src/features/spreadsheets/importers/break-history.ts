import { type ImportedTest, mixSchema, refusalsOf } from '@castbook/contracts';
import { breakHistoryKind, mixKind } from '@castbook/records';
import type { ImportRun } from '../import-run';
import { importedTests } from '../imported-tests';
import { HISTORY_COLUMNS, RESULT_FIELDS } from './history-columns';
import { historiesIn, type MixHistory } from './history-tests';
import type { Importer } from './importer';

const MAX_ROWS = 250_000;
const MIXES_NAMED = 5;

function fingerprintOf({ castOn, ageDays, strengths }: ImportedTest): string {
  const sorted = strengths.map((psi) => Math.round(psi)).sort((a, b) => a - b);
  return `${castOn} ${ageDays.toFixed(2)} ${sorted.join(' ')}`;
}

/** Two tests may truly be alike, so each one that the plant has cancels only one of the file's. */
function notAmong(known: ImportedTest[], tests: ImportedTest[]): ImportedTest[] {
  const counts = new Map<string, number>();
  known.map(fingerprintOf).forEach((print) => counts.set(print, (counts.get(print) ?? 0) + 1));
  return tests.filter((test) => {
    const print = fingerprintOf(test);
    const left = counts.get(print) ?? 0;
    if (left > 0) counts.set(print, left - 1);
    return left === 0;
  });
}

/** False, with the question asked, until its user agrees to add them. */
function mayAddMixes(missing: MixHistory[], { setting: { request, report } }: ImportRun): boolean {
  if (missing.length === 0) return true;
  const more = missing.length > MIXES_NAMED ? ` and ${missing.length - MIXES_NAMED} more` : '';
  const names =
    missing
      .slice(0, MIXES_NAMED)
      .map(({ name }) => name)
      .join(', ') + more;
  const [refusal] = refusalsOf(mixSchema.shape.unitWeight, request.newMixUnitWeight);
  if (!refusal) {
    report.outcomes.push([`New to the plant's mixes: ${names}.`]);
    return true;
  }
  const cause = request.newMixUnitWeight === undefined ? '' : ` ${refusal.message}`;
  const message = `The plant has no mix ${names}. To add what is missing, give a unit weight.${cause}`;
  report.questions.push({ name: 'newMixUnitWeight', message });
  return false;
}

async function takeHistory({ line, name, id, tests }: MixHistory, run: ImportRun): Promise<void> {
  const { actor, attachments, ledger, report, request } = run.setting;
  const plantId = actor.plant.id;
  const mix = { name, unitWeight: request.newMixUnitWeight };
  const mixId = id ?? (await run.add(line, { kind: mixKind.name, data: mix }));
  const known = id ? await importedTests(ledger.db, attachments, plantId, id) : undefined;
  const fresh = notAmong(known?.get(mixId) ?? [], [...tests.values()]);
  report.repeated += tests.size - fresh.length;
  if (fresh.length === 0) return;

  const json = Buffer.from(JSON.stringify(fresh));
  const { hash } = await attachments.store(plantId, json, 'application/json', ledger.db);
  const days = fresh.flatMap(({ castOn }) => castOn ?? []).sort();
  const span = { firstCastOn: days[0], lastCastOn: days.at(-1) };
  const data = { mixId, importId: run.id, results: hash, tests: fresh.length, ...span };
  await run.add(line, { kind: breakHistoryKind.name, data });
  report.added += fresh.length;
}

export const breakHistoryImporter: Importer = {
  columns: HISTORY_COLUMNS,
  needs: [['mix'], RESULT_FIELDS],
  maxRows: MAX_ROWS,
  examples: [
    {
      mix: 'EXAMPLE',
      castOn: '2024-05-14',
      age: '1 d',
      strength1: '4810 psi',
      strength2: '4930 psi',
    },
    {
      mix: 'EXAMPLE',
      castOn: '2024-05-14',
      age: '28 d',
      specifiedStrength: '6000 psi',
      strength1: '7420 psi',
      strength2: '7610 psi',
      strength3: '7480 psi',
    },
  ],
  async take(rows, run) {
    const histories = await historiesIn(rows, run);
    for (const history of histories) history.id = (await run.named(mixKind, history.name))?.id;
    if (
      !mayAddMixes(
        histories.filter(({ id }) => !id),
        run,
      )
    )
      return;
    await run.each(histories, (history) => takeHistory(history, run));
  },
};
