import type { Value } from '@castbook/engine';
import type { PlantRecord } from '../core';

const TITLES = {
  waterRatio: 'Water-cementitious ratio',
  yield: 'Yield',
  relativeYield: 'Relative yield',
};

/** The figures of a judged ticket or test that are worth showing, with or without a limit. */
export function batchFiguresOf({ body }: PlantRecord): { title: string; value: Value }[] {
  const { values = {}, checks = [] } = body.judgement ?? {};
  return Object.entries(TITLES).flatMap(([name, title]) => {
    const value = values[name];
    return value && !checks.some((check) => check.title === title) ? [{ title, value }] : [];
  });
}
