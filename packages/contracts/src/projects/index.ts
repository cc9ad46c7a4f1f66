export * from './mark';
export * from './piece';
export * from './project';
export * from './section';
