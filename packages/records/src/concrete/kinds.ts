import { batchSchema, freshTestSchema, valuesOf } from '@castbook/contracts';
import {
  batchWater,
  designWaterOf,
  FRESH_TESTS,
  freshTests,
  judge,
  Refusal,
  type FreshTest,
} from '@castbook/engine';
import { pourKind, verdictOf, type Cause, type PourFile, type PourKind } from '../core';
import { mixOf, pourLimits } from '../pours';

function loadName({ loadNumber }: { loadNumber: number }): string {
  return `Load ${loadNumber}`;
}

/** Any of a load's entries may say so. */
export function isTurnedAway(file: PourFile, loadNumber: number): boolean {
  const saysSo = [
    ...file.current(batchKind).filter(({ body }) => body.data.turnedAway),
    ...file.current(freshTestKind).filter(({ body }) => body.data.outcome === 'turned-away'),
  ];
  return saysSo.some(({ body }) => body.data.loadNumber === loadNumber);
}

function causeIfPlaced(file: PourFile, loadNumber: number, key: string, title: string) {
  const cause: Cause = { key, title, severity: 'major' };
  return isTurnedAway(file, loadNumber) ? undefined : cause;
}

export const batchKind: PourKind<typeof batchSchema> = pourKind({
  name: 'batch',
  title: 'Batch',
  route: 'batches',
  permission: 'measure',
  step: 'concrete',
  schema: batchSchema,
  label: loadName,
  slot: ({ loadNumber }) => String(loadNumber),
  judge({ data }, file) {
    const { volume, addedWater, aggregates, cementitious, designWater } = valuesOf(data);
    const { ranges, waterPerVolume } = valuesOf(mixOf(file).data);
    const input = {
      addedWater,
      aggregates,
      cementitious,
      designWater:
        designWater ?? (volume && waterPerVolume && designWaterOf(volume, waterPerVolume)),
      mix: { waterRatio: ranges?.waterRatio },
    };
    const judgement = judge(batchWater, input, pourLimits(file));
    // A ticket that only traces its lots has nothing to judge.
    return judgement.checks.length > 0 ? judgement : undefined;
  },
  cause(record, file) {
    if (verdictOf(record) !== 'fail') return undefined;
    const { loadNumber } = record.body.data;
    return causeIfPlaced(file, loadNumber, 'batch-water', 'Batch water outside its limits');
  },
});

/** Unit weight is taken once in a pour, and every other test on each load that is sampled. */
function testsNotDue(file: PourFile, loadNumber: number, correctedId?: string): FreshTest[] {
  const others = file
    .current(freshTestKind)
    .filter(({ id, body }) => id !== correctedId && body.data.outcome === 'placed')
    .map(({ body }) => body.data)
    .filter((test) => !isTurnedAway(file, test.loadNumber));
  const isTaken = (name: FreshTest): boolean =>
    others.some((test) => test[name] && (name === 'unitWeight' || test.loadNumber === loadNumber));
  const taken = (Object.keys(FRESH_TESTS) as FreshTest[]).filter(isTaken);
  return taken.includes('slump') || taken.includes('slumpFlow')
    ? [...new Set<FreshTest>([...taken, 'slump', 'slumpFlow'])]
    : taken;
}

export const freshTestKind: PourKind<typeof freshTestSchema> = pourKind({
  name: 'fresh-test',
  title: 'Fresh concrete test',
  route: 'fresh-tests',
  permission: 'measure',
  step: 'concrete',
  schema: freshTestSchema,
  label: loadName,
  admit({ data }) {
    if (Object.keys(FRESH_TESTS).some((test) => data[test as FreshTest])) return;
    throw new Refusal('slump', 'Enter at least one test.');
  },
  judge({ data, corrects }, file) {
    const { slump, slumpFlow, air, unitWeight, temperature } = valuesOf(data);
    const mix = valuesOf(mixOf(file).data.ranges);
    const notDue = testsNotDue(file, data.loadNumber, corrects?.id);
    const input = { slump, slumpFlow, air, unitWeight, temperature, mix, notDue };
    return judge(freshTests, input, pourLimits(file));
  },
  cause(record, file) {
    const { loadNumber, outcome } = record.body.data;
    if (verdictOf(record) !== 'fail' || outcome !== 'placed') return undefined;
    return causeIfPlaced(file, loadNumber, 'fresh-concrete', 'Fresh concrete outside its limits');
  },
});
