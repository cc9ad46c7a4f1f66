export * from './as-it-stood';
export * from './audit-piece';
export * from './finding';
export type { Requirement } from './requirements';
export * from './summaries';
