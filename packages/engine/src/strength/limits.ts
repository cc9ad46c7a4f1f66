import type { Chapter } from '../limits';

export const strengthChapter: Chapter = { title: 'Strength', rules: [], limits: {} };
