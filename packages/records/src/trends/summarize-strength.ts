import type { AcceptanceTest, StrengthSummary } from '@castbook/contracts';
import {
  addHours,
  type EarlierCure,
  type EarlyTest,
  hoursBetween,
  LimitBook,
  type MaturityPair,
  readTable,
  roundTo,
  STRENGTH_RULES,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { type StrengthResult, strengthResultsOf, strengthTestsOf } from '../cylinders';
import { placedAt, planOf, releasedAt } from '../pours';
import { coolestUntil } from './coolest-sensor';

/** As much of a cure as shapes the mix's usual one. */
const MAX_HOURS_KEPT = 48;

/** Where a cure has a gap, its maturity is a guess and teaches nothing. */
export function maturityPairOf(file: PourFile, result: StrengthResult): MaturityPair | undefined {
  if (result.purpose !== 'release' || result.cure === 'standard') return undefined;
  const cure = coolestUntil(file, result.testedAt);
  return cure && !cure.hasGap ? { maturity: cure.maturity, strength: result.strength } : undefined;
}

/** A load's tests before the one that it is accepted by. */
export function earlyTestsOf(results: StrengthResult[], loadNumber: number): EarlyTest[] {
  const ofLoad = results.filter((result) => result.loadNumber === loadNumber);
  const acceptedAt = ofLoad.find((result) => result.isAcceptanceTest)?.age ?? Infinity;
  return ofLoad
    .filter(({ age }) => age > 0 && age < acceptedAt)
    .map(({ age, strength, cure }) => ({ age, strength, isStandardCured: cure === 'standard' }));
}

function acceptanceTestOf(file: PourFile, result: StrengthResult): AcceptanceTest {
  const { recordId, loadNumber, strength, testedAt, age } = result;
  const test = strengthTestsOf(file).find(({ record }) => record?.id === recordId);
  const usual = new LimitBook(test?.judgement.limits ?? []).band(STRENGTH_RULES.companionRange.id, {
    specimens: test?.cylinders.length ?? 0,
  });
  return {
    recordId,
    loadNumber,
    strength,
    castAt: addHours(testedAt, -age),
    spread: test?.judgement.values.companionRange?.value,
    usualSpread: usual?.upper?.value,
  };
}

function hourlyOf(file: PourFile): EarlierCure['hourly'] {
  const [placed, released] = [placedAt(file), releasedAt(file)];
  const cure = released && coolestUntil(file, released);
  if (!placed || !released || !cure || cure.hasGap) return [];
  const hours = Math.min(MAX_HOURS_KEPT, Math.floor(hoursBetween(placed, released)));
  return Array.from({ length: hours + 1 }, (_each, hour) =>
    roundTo(readTable(cure.readings, Date.parse(addHours(placed, hour))) ?? 0, 0.1),
  );
}

export function summarizeStrength(file: PourFile): StrengthSummary {
  // A pour is listed under its main mix, whose trend a face mix's tests would bend.
  const results = strengthResultsOf(file).filter(
    ({ isShared, mixId }) => !isShared && mixId === planOf(file).mixId,
  );
  const accepted = results.filter((result) => result.isAcceptanceTest);
  return {
    tests: accepted.map((result) => acceptanceTestOf(file, result)),
    batches: accepted.map(({ mixId, loadNumber, age, strength }) => {
      return { mixId, age, strength, early: earlyTestsOf(results, loadNumber) };
    }),
    designAge: strengthTestsOf(file)[0]?.judgement.input.designAge,
    isHeatCure: !planOf(file).ambientCure,
    cure: {
      pairs: results.flatMap((result) => maturityPairOf(file, result) ?? []),
      hourly: hourlyOf(file),
    },
  };
}
