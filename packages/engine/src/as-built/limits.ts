import type { Chapter } from '../limits';

export const asBuiltChapter: Chapter = { title: 'As-built checks', rules: [], limits: {} };
