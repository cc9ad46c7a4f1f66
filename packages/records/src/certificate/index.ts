export * from './conclusion';
export * from './figures';
export * from './in-words';
export * from './lapse';
export * from './notes';
export * from './preview';
export { revisionsOf } from './revisions';
export * from './summaries';
