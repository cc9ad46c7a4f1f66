export * from './queries';
export * from './summary';
export * from './trends';
