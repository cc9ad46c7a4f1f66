import type { Chapter } from '../limits';

export const camberChapter: Chapter = { title: 'Camber', rules: [], limits: {} };
