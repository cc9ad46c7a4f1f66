import type { Chapter } from '../limits';

export const stressingChapter: Chapter = { title: 'Stressing', rules: [], limits: {} };
