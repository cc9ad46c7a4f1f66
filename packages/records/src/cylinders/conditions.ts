import { BREAK_PURPOSE_NAMES, type BreakPurpose } from '@castbook/contracts';
import { cylindersMade, type Instant, judge, type Phrase, say } from '@castbook/engine';
import { placedLoadsOf } from '../concrete';
import type { GateCondition, GateQuestion, PourFile } from '../core';
import { lineOf, linePiece, pourLimits, projectsOf } from '../pours';
import { changedSets } from './changed-sets';
import { coreTestsOf } from './cores';
import { cylindersOf } from './cylinders';
import { mixesLeftOut } from './each-mix';
import { earlyCureFinding } from './early-cure';
import { type Finding, findingOfCores, findingOfTests } from './findings';
import { plannedTests } from './planned-tests';
import { sharedSetsFit, tooYoungFor } from './shared-conditions';
import { governingTests, releasingEstimateAt } from './standing';
import { type StrengthTest } from './tests';

function made(file: PourFile): GateCondition {
  const condition = {
    key: 'cylinders-made',
    title: 'Cylinders made',
    task: 'Mold the cylinders',
    step: 'cylinders',
  } as const;
  const cylinders = cylindersOf(file);
  if (cylinders.length === 0) {
    return { ...condition, verdict: 'incomplete', detail: say`No set is recorded.` };
  }
  const [unsampled] = mixesLeftOut(file, cylinders);
  if (unsampled) {
    return { ...condition, verdict: 'incomplete', detail: say`No set is of ${unsampled.name}.` };
  }
  const loads = new Set([
    ...placedLoadsOf(file).map((load) => load.number),
    ...cylinders.map((cylinder) => cylinder.loadNumber),
  ]);
  const loadNumbers = [...loads].sort((a, b) => a - b);
  const byLoad = loadNumbers.map((load) => cylinders.filter((c) => c.loadNumber === load).length);
  const { checks } = judge(cylindersMade, { byLoad, loadNumbers }, pourLimits(file));
  const short = checks.filter((check) => check.verdict !== 'pass');
  if (short.length === 0) return { ...condition, verdict: 'pass' };

  const detail = short.flatMap(({ note, measured = '', lower = '' }): Phrase => [
    ...(note ?? say`${measured} of ${lower} are made.`),
    ' ',
  ]);
  return { ...condition, verdict: 'incomplete', detail };
}

function strength(purpose: BreakPurpose, finding: Finding): GateCondition {
  const title = BREAK_PURPOSE_NAMES[purpose];
  const task = `Break cylinders for ${purpose} strength`;
  return {
    key: `${purpose}-strength`,
    title,
    task,
    takesTime: true,
    step: 'cylinders',
    ...finding,
  };
}

/** How the tests stand, and whether every mix has one. */
function findingOfMixes(file: PourFile, tests: StrengthTest[]): Finding {
  const finding = findingOfTests(file, tests);
  const [untested] = mixesLeftOut(file, tests);
  if (!untested) return finding;
  if (finding.verdict !== 'pass') return { ...finding, verdictOtherwise: 'incomplete' };
  return { verdict: 'incomplete', detail: say`No cylinders of ${untested.name} are broken yet.` };
}

function releaseStrength(file: PourFile, projectId: string, at: Instant): GateCondition {
  const tests = governingTests(file, projectId, 'release');
  let finding = findingOfMixes(file, tests);
  const wait = tooYoungFor(file, tests, at);
  if (wait) finding = { verdict: 'incomplete', detail: wait };
  const estimatedAt = releasingEstimateAt(file, projectId);
  if (finding.verdict !== 'pass' && estimatedAt) {
    finding = { verdict: 'pass', detail: say`Shown by maturity, ${{ at: estimatedAt }}.` };
  }

  const pieces = lineOf(file).filter(({ project }) => project.id === projectId);
  // Every project can read a key, so it names a place on the bed and not the project.
  const [placeId] = pieces.map((piece) => piece.placeId).sort();
  const whose = projectsOf(file).length > 1 ? `${pieces[0]?.project.name}: ` : '';
  const detail = say`${whose}${finding.detail ?? []}`;
  const key = `release-strength:${placeId}`;
  return { ...strength('release', finding), key, projectId, detail };
}

function designStrength(file: PourFile, pieceId: string): GateCondition {
  const projectId = linePiece(file, pieceId).project.id;
  const cores = coreTestsOf(file, pieceId).findLast((test) => test.isComplete || test.isLow);
  const tests = governingTests(file, projectId, 'design');
  if (cores) return { ...strength('design', findingOfCores(cores)), projectId };

  const finding = findingOfMixes(file, tests);
  const unfit = earlyCureFinding(file, tests);
  if (unfit && finding.verdict === 'pass') return { ...strength('design', unfit), projectId };
  // Accepting one load's failure must not open the gate for another load's unfit test.
  const verdictOtherwise = unfit?.verdict ?? finding.verdictOtherwise;
  return { ...strength('design', { ...finding, verdictOtherwise }), projectId };
}

export function cylinderConditions(question: GateQuestion, file: PourFile): GateCondition[] {
  if (question.gate === 'release') {
    const strengths = projectsOf(file).map(({ id }) => releaseStrength(file, id, question.at));
    return [made(file), ...strengths, ...sharedSetsFit(file)];
  }
  return question.gate === 'ship' && question.pieceId
    ? [
        designStrength(file, question.pieceId),
        ...changedSets(file),
        ...plannedTests(file, question.pieceId, question.now ?? question.at),
      ]
    : [];
}
