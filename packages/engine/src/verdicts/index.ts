export * from './check';
export * from './judgement';
export * from './verdict';
export * from './worksheet';
