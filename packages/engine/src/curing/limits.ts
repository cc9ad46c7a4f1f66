import type { Chapter } from '../limits';

export const curingChapter: Chapter = { title: 'Curing', rules: [], limits: {} };
