export * from './calc';
export * from './fields';
