export * from './as-it-stood';
export * from './audit-piece';
export * from './finding';
export * from './lateness';
export * from './requirements';
export * from './stands';
export * from './step-of';
export * from './waived';
