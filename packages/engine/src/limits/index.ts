export * from './band';
export * from './limit';
export * from './limit-book';
export * from './limit-terms';
export * from './specification';
