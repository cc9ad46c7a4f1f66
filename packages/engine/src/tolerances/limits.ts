import type { Chapter } from '../limits';

export const tolerancesChapter: Chapter = {
  title: 'Product and erection tolerances',
  rules: [],
  limits: {},
};
