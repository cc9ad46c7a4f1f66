export * from './check';
export * from './judgement';
export * from './merge-findings';
export * from './stated-check';
export * from './verdict';
export * from './worksheet';
