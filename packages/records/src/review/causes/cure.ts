import {
  CURING_RULES,
  hoursBetween,
  instantOf,
  inUnit,
  say,
  type Check,
  type Phrase,
} from '@castbook/engine';
import { placedLoadsOf } from '../../concrete';
import type { PourFile } from '../../core';
import type { CureVerdict } from '../../curing';
import { placedAt } from '../../pours';
import { excessInWords, failedChecksOf, type SuggestedCause } from './suggestion';

const { peak, preset, minimum, rise, cooling, spread } = CURING_RULES;

const USUAL_CAUSES: Record<string, string> = {
  [peak.id]: "Heat set too high for the concrete's own warmth",
  [preset.id]: 'Heat on before initial set',
  [minimum.id]: 'Heat lost, or never on',
  [rise.id]: 'Heat brought up too fast',
  [cooling.id]: 'Covers off, or heat cut, too suddenly',
  [spread.id]: 'Uneven heat along the bed',
};

function whenItBegan(verdict: CureVerdict, { rule }: Check, file: PourFile): Phrase {
  const excursion = verdict.body.data.excursions.find((each) => each.rule === rule);
  const placed = placedAt(file);
  if (!excursion || !placed) return [];
  const at = instantOf(excursion.from);
  return say` It began at ${{ at }}, ${inUnit(hoursBetween(placed, at), 'h')} after placing.`;
}

function placingTemperature(file: PourFile): Phrase {
  const tests = placedLoadsOf(file).flatMap((load) => load.tests);
  const placed = tests.findLast(({ body }) => body.data.temperature)?.body.data.temperature;
  return placed ? say` The concrete was placed at ${inUnit(placed.value, 'F')}.` : [];
}

export function cureCauses(verdict: CureVerdict, file: PourFile): SuggestedCause[] {
  const failed = failedChecksOf(verdict);
  const firstOfEachRule = failed.filter(
    (check) => failed.find(({ rule }) => rule === check.rule) === check,
  );
  return firstOfEachRule.flatMap((check): SuggestedCause[] => {
    const sensors = verdict.body.judgement?.checks.filter(({ rule }) => rule === check.rule) ?? [];
    const passed = sensors.filter((each) => each.verdict === 'pass').length;
    const found = say`${excessInWords(check)}.${whenItBegan(verdict, check, file)}`;
    if (passed > 0 && passed === sensors.length - 1) {
      const figures = say`${found} Only one of ${sensors.length} sensors shows it. Look at the cover, the heater and the sensor there.`;
      return [{ category: 'equipment', title: `A fault at one place: ${check.subject}`, figures }];
    }
    const title = USUAL_CAUSES[check.rule];
    return title
      ? [{ category: 'curing', title, figures: say`${found}${placingTemperature(file)}` }]
      : [];
  });
}
