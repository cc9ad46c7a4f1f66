export * from './stockpile';
export * from './tests';
