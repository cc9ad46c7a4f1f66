export * from './records';
export * from './imports';
