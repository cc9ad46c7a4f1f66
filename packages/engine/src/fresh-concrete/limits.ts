import type { Chapter } from '../limits';

export const freshConcreteChapter: Chapter = { title: 'Fresh concrete', rules: [], limits: {} };
