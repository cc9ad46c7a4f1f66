import { baseOf, inUnit, say, type Check } from '@castbook/engine';
import { placedLoadsOf } from '../../concrete';
import type { PlantRecord, PourFile } from '../../core';
import { cureVerdictOf } from '../../curing';
import { coreTestsOf, strengthTestsOf, type StrengthTest } from '../../cylinders';
import { lineOf } from '../../pours';
import { excessInWords, failedChecksOf, isBelow, type SuggestedCause } from './suggestion';

/** What weakens concrete when it is too high. */
const WEAKENING: Record<string, string> = {
  'concrete.water-ratio': 'Too much water',
  'concrete.batch-water': 'Too much water',
  'concrete.slump': 'A wet load',
  'concrete.slump-flow': 'A wet load',
  'concrete.air': 'Too much air',
  'concrete.temperature': 'Placed hot',
};

function fromLoads(file: PourFile, loadNumber?: number): SuggestedCause[] {
  const loads = placedLoadsOf(file).filter(({ number }) => number === (loadNumber ?? number));
  return loads.flatMap(({ number, batches, tests }) => {
    const placed = tests.filter(({ body }) => body.data.outcome === 'placed');
    return [...batches, ...placed].flatMap(failedChecksOf).flatMap((check): SuggestedCause[] => {
      const title = isBelow(check) ? undefined : WEAKENING[check.rule];
      return title
        ? [{ category: 'mix', title, figures: say`Load ${number}: ${excessInWords(check)}.` }]
        : [];
    });
  });
}

function fromCure(file: PourFile): SuggestedCause[] {
  const verdict = cureVerdictOf(file);
  const byRule = new Map<string, Check>(
    verdict && failedChecksOf(verdict).map((check) => [check.rule, check]),
  );
  return [...byRule.values()].map((check) => ({
    category: 'curing',
    title: 'A cure outside its limits',
    figures: say`${excessInWords(check)}.`,
  }));
}

function fromTesting(failure: PlantRecord): SuggestedCause[] {
  // The test's own warnings are of companions far apart, and of breaks at the wrong age.
  return (failure.body.judgement?.warnings ?? []).map((figures) => ({
    category: 'testing',
    title: 'The making or breaking of the cylinders',
    figures,
  }));
}

function fromCores(file: PourFile): SuggestedCause[] {
  return lineOf(file).flatMap(({ id, name }): SuggestedCause[] => {
    const cores = coreTestsOf(file, id).at(-1)?.judgement;
    if (cores?.verdict !== 'pass' || !cores.values.mean) return [];
    const figures = say`Cores from ${name} pass, at ${cores.values.mean}.`;
    return [{ category: 'testing', title: 'Cylinders weaker than the piece', figures }];
  });
}

function fromOtherTests(file: PourFile, test: StrengthTest): SuggestedCause[] {
  const { mean } = test.judgement.values;
  const others = strengthTestsOf(file).filter(
    (each) => each.projectId === test.projectId && each.isComplete,
  );
  const otherLoad = others.find(
    (each) => each.purpose === 'design' && each.loadNumber !== test.loadNumber && !each.isLow,
  );
  const atRelease = others.findLast((each) => each.purpose === 'release')?.judgement.values.mean;
  if (mean && otherLoad?.judgement.values.mean) {
    const figures = say`Load ${test.loadNumber} gave ${mean}, and load ${otherLoad.loadNumber} gave ${otherLoad.judgement.values.mean}. Compare their tickets.`;
    return [{ category: 'mix', title: 'One load unlike the others', figures }];
  }
  if (!mean || !atRelease) return [];
  const gain = baseOf(mean) - baseOf(atRelease);
  if (gain <= 0) {
    const figures = say`It gave ${atRelease} at release and ${mean} later. Concrete seldom loses strength, so look at the cylinders' storage and the machine.`;
    return [{ category: 'testing', title: 'Weaker than at release', figures }];
  }
  const figures = say`It gained ${inUnit(gain, 'psi')} after the ${atRelease} at release, and needed ${inUnit(test.judgement.input.required - baseOf(atRelease), 'psi')}. Look at the cement lot, and at how the cylinders were kept.`;
  return [{ category: 'materials', title: 'Too little gain after release', figures }];
}

export function strengthCauses(failure: PlantRecord, file: PourFile): SuggestedCause[] {
  if (!failedChecksOf(failure).some(isBelow)) return [];
  const test = strengthTestsOf(file).find(({ record }) => record === failure);
  return [
    ...fromLoads(file, test?.loadNumber),
    ...fromCure(file),
    ...fromTesting(failure),
    ...(test?.purpose === 'design' ? [...fromCores(file), ...fromOtherTests(file, test)] : []),
  ];
}
