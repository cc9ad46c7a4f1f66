import {
  CONCRETE_RULES,
  lacksMixRange,
  LimitBook,
  type Check,
  type Verdict,
} from '@castbook/engine';
import {
  verdictOf,
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type Remark,
} from '../core';
import { pourLimits } from '../pours';
import { placedLoadsOf, type ConcreteLoad } from './loads';

function checksOf(records: PlantRecord[]): Check[] {
  return records.flatMap((record) => record.body.judgement?.checks ?? []);
}

function titlesOf(checks: Check[]): string {
  return [...new Set(checks.map((check) => check.title.toLowerCase()))].join(', ');
}

/** A test from before a load was adjusted does not describe what was placed. */
function testsAsPlaced(load: ConcreteLoad): PlantRecord[] {
  return load.tests.filter(({ body }) => body.data.outcome === 'placed');
}

function recordsAsPlaced(load: ConcreteLoad): PlantRecord[] {
  return [...load.batches, ...testsAsPlaced(load)];
}

/** Slump and slump flow are two ways to measure one thing. */
function propertyOf({ rule }: Check): string {
  return rule === CONCRETE_RULES.slumpFlow.id ? CONCRETE_RULES.slump.id : rule;
}

function gapIn(load: ConcreteLoad, ofPour: Check[]): string[] {
  if (load.tests.at(-1)?.body.data.outcome === 'adjusted') {
    return [`Load ${load.number} was adjusted, and has not been tested again.`];
  }
  const checks = checksOf(recordsAsPlaced(load));
  // A mix may set no air or weight. But every mix has a slump, and it must not pass unjudged.
  const hasSlumpRange = checks.some(
    (check) => propertyOf(check) === CONCRETE_RULES.slump.id && !lacksMixRange(check),
  );
  if (testsAsPlaced(load).length > 0 && !hasSlumpRange) {
    return [`Load ${load.number} had no slump range. Give the mix one.`];
  }
  const isTakenElsewhere = (wanted: Check): boolean =>
    !wanted.measured &&
    (wanted.rule === CONCRETE_RULES.unitWeight.id ? ofPour : checks).some(
      (other) => other.measured && propertyOf(other) === propertyOf(wanted),
    );
  const open = checks.filter(
    (check) => check.verdict === 'incomplete' && !lacksMixRange(check) && !isTakenElsewhere(check),
  );
  return open.length > 0 ? [`Load ${load.number} is incomplete: ${titlesOf(open)}.`] : [];
}

function failureIn(load: ConcreteLoad): string[] {
  const failed = checksOf(recordsAsPlaced(load)).filter((check) => check.verdict === 'fail');
  return failed.length > 0 ? [`Load ${load.number} failed: ${titlesOf(failed)}.`] : [];
}

/** How the release gate sees a load. It has no verdict if all that it lacks is a limit. */
export function verdictOfLoad(file: PourFile, load: ConcreteLoad): Verdict | undefined {
  if (failureIn(load).length > 0) return 'fail';
  const ofPour = checksOf(placedLoadsOf(file).flatMap(recordsAsPlaced));
  if (gapIn(load, ofPour).length > 0) return 'incomplete';
  const checks = checksOf(recordsAsPlaced(load));
  return checks.length === 0 || checks.some(lacksMixRange) ? undefined : 'pass';
}

/** An agency may want the air of every load, also of one that is known only by its batch. */
function untestedLoads(file: PourFile, loads: ConcreteLoad[]): string[] {
  if (!new LimitBook(pourLimits(file)).band(CONCRETE_RULES.loadsTested.id)?.lower?.value) return [];
  return loads
    .filter((load) => load.tests.length === 0)
    .map(({ number }) => `Load ${number} has not been tested, and every load must be.`);
}

function freshConcrete(file: PourFile): GateCondition {
  const loads = placedLoadsOf(file);
  const records = loads.flatMap(recordsAsPlaced);
  const checks = checksOf(records);
  const gaps = [...loads.flatMap((load) => gapIn(load, checks)), ...untestedLoads(file, loads)];
  if (gaps.length === 0 && loads.flatMap(testsAsPlaced).length === 0) {
    gaps.push('No load that was placed has been tested.');
  }
  const unjudged = titlesOf(checks.filter(lacksMixRange));
  const notes = unjudged ? [`Not judged, as the mix has no range: ${unjudged}.`] : [];
  const sentences = [...loads.flatMap(failureIn), ...gaps, ...notes];

  const failures = records.filter((record) => verdictOf(record) === 'fail');
  const verdictOtherwise = gaps.length > 0 ? 'incomplete' : 'pass';
  return {
    key: 'fresh-concrete',
    title: 'Fresh concrete tested',
    task: 'Test the fresh concrete',
    step: 'concrete',
    verdict: failures.length > 0 ? 'fail' : verdictOtherwise,
    detail: sentences.length > 0 ? [sentences.join(' ')] : undefined,
    failures,
    verdictOtherwise,
  };
}

export function concreteConditions({ gate }: GateQuestion, file: PourFile): GateCondition[] {
  return gate === 'release' ? [freshConcrete(file)] : [];
}

export function concreteRemarks(file: PourFile): Remark[] {
  const tests = placedLoadsOf(file).flatMap((load) => load.tests);
  if (tests.length === 0 || tests.some(({ body }) => body.data.temperature)) return [];
  return [{ title: 'Not judged', detail: ['The placing temperature was not recorded.'] }];
}
