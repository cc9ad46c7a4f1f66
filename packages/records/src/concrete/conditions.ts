import {
  type Check,
  CONCRETE_RULES,
  flowTestsOf,
  lacksMixRange,
  LimitBook,
  type Verdict,
} from '@castbook/engine';
import {
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type Remark,
  verdictOf,
} from '../core';
import { mixesOf, pourLimits } from '../pours';
import { namesTwoMixes } from './load-mix';
import { type ConcreteLoad, placedLoadsOf } from './loads';
import { isTicketGap, ticketGapsIn } from './ticket-gaps';

function checksOf(records: PlantRecord[]): Check[] {
  return records.flatMap((record) => record.body.judgement?.checks ?? []);
}

/** "slump, J-ring difference". A name such as J-ring or T50 keeps its capital. */
function titlesOf(checks: Check[]): string {
  const titles = checks.map(({ title }) =>
    title.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase()),
  );
  return [...new Set(titles)].join(', ');
}

/** A test from before a load was adjusted does not describe what was placed. */
function testsAsPlaced(load: ConcreteLoad): PlantRecord[] {
  return load.tests.filter(({ body }) => body.data.outcome === 'placed');
}

function recordsAsPlaced(load: ConcreteLoad): PlantRecord[] {
  return [...load.batches, ...testsAsPlaced(load)];
}

/** The rules of the tests that show how a load's mix flows. Any one of them will do. */
function flowRulesOf({ mix }: ConcreteLoad): string[] {
  return flowTestsOf(mix.data.consistency).map((test) => CONCRETE_RULES[test].id);
}

/** A mix may set no air or weight. But unless it is zero-slump, its flow must not pass unjudged. */
function unjudgedFlow(load: ConcreteLoad, checks: Check[]): string[] {
  const rules = flowRulesOf(load);
  const isJudged = checks.some((check) => rules.includes(check.rule) && !lacksMixRange(check));
  if (isJudged || rules.length === 0 || testsAsPlaced(load).length === 0) return [];
  const what = rules.includes(CONCRETE_RULES.slump.id) ? 'slump' : 'slump flow';
  return [`Load ${load.number} had no ${what} range. Give the mix one.`];
}

function gapIn(file: PourFile, load: ConcreteLoad): string[] {
  if (namesTwoMixes(file, load.number)) {
    return [`Load ${load.number} is recorded as both mixes. Correct the entry that is wrong.`];
  }
  if (load.tests.at(-1)?.body.data.outcome === 'adjusted') {
    return [`Load ${load.number} was adjusted, and has not been tested again.`];
  }
  const checks = checksOf(recordsAsPlaced(load));
  const unjudged = unjudgedFlow(load, checks);
  if (unjudged.length > 0) return unjudged;

  const flowRules = flowRulesOf(load);
  const ofMix = placedLoadsOf(file).filter(({ mix }) => mix.id === load.mix.id);
  const isTakenElsewhere = ({ rule, measured }: Check): boolean => {
    const isOncePerMix = rule === CONCRETE_RULES.unitWeight.id;
    const others = isOncePerMix ? checksOf(ofMix.flatMap(recordsAsPlaced)) : checks;
    const alike = flowRules.includes(rule) ? flowRules : [rule];
    return !measured && others.some((other) => other.measured && alike.includes(other.rule));
  };
  const open = checks
    .filter((check) => check.verdict === 'incomplete' && !lacksMixRange(check))
    .filter((check) => !isTakenElsewhere(check) && !isTicketGap(check));
  return open.length > 0 ? [`Load ${load.number} is incomplete: ${titlesOf(open)}.`] : [];
}

function failureIn(load: ConcreteLoad): string[] {
  const failed = checksOf(recordsAsPlaced(load)).filter((check) => check.verdict === 'fail');
  return failed.length > 0 ? [`Load ${load.number} failed: ${titlesOf(failed)}.`] : [];
}

/** How the release gate sees a load. It has no verdict if it lacks only a limit, or part of its ticket. */
export function verdictOfLoad(file: PourFile, load: ConcreteLoad): Verdict | undefined {
  if (failureIn(load).length > 0) return 'fail';
  if (gapIn(file, load).length > 0) return 'incomplete';
  const checks = checksOf(recordsAsPlaced(load));
  if (checks.some(isTicketGap)) return undefined;
  return checks.length === 0 || checks.some(lacksMixRange) ? undefined : 'pass';
}

/** An agency may want the air of every load, also of one that is known only by its batch. */
function untestedLoads(file: PourFile, loads: ConcreteLoad[]): string[] {
  if (!new LimitBook(pourLimits(file)).band(CONCRETE_RULES.loadsTested.id)?.lower?.value) return [];
  return loads
    .filter((load) => load.tests.length === 0)
    .map(({ number }) => `Load ${number} has not been tested, and every load must be.`);
}

function untestedMixes(file: PourFile, loads: ConcreteLoad[]): string[] {
  const mixes = mixesOf(file);
  const tested = loads.filter((load) => testsAsPlaced(load).length > 0).map(({ mix }) => mix.id);
  return mixes
    .filter(({ id }) => !tested.includes(id))
    .map(({ name }) => (mixes.length > 1 ? `No load of ${name}` : 'No load'))
    .map((subject) => `${subject} that was placed has been tested.`);
}

function freshConcrete(file: PourFile): GateCondition {
  const loads = placedLoadsOf(file);
  const records = loads.flatMap(recordsAsPlaced);
  const checks = checksOf(records);
  const gaps = [...loads.flatMap((load) => gapIn(file, load)), ...untestedLoads(file, loads)];
  if (gaps.length === 0) gaps.push(...untestedMixes(file, loads));
  const unjudged = titlesOf(checks.filter(lacksMixRange));
  const notes = unjudged ? [`Not judged, as the mix has no range: ${unjudged}.`] : [];
  const sentences = [
    ...loads.flatMap(failureIn),
    ...gaps,
    ...notes,
    ...loads.flatMap(ticketGapsIn),
  ];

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

function temperatureRemarks(file: PourFile): Remark[] {
  const mixes = mixesOf(file);
  return mixes.flatMap(({ id, name }): Remark[] => {
    const loads = placedLoadsOf(file).filter(({ mix }) => mix.id === id);
    const tests = loads.flatMap((load) => load.tests);
    if (tests.length === 0 || tests.some(({ body }) => body.data.temperature)) return [];
    const whose = mixes.length > 1 ? ` of ${name}` : '';
    return [{ title: 'Not judged', detail: [`The placing temperature${whose} was not recorded.`] }];
  });
}

export function concreteRemarks(file: PourFile): Remark[] {
  const tickets = placedLoadsOf(file).flatMap(ticketGapsIn);
  const ofTickets =
    tickets.length > 0 ? [{ title: 'Not judged', detail: [tickets.join(' ')] }] : [];
  return [...temperatureRemarks(file), ...ofTickets];
}
