export { implausibleIn, type Writing } from './admission';
export * from './apply-entry';
export * from './draft-definition';
export { derivedId } from './draft-follow-up';
export { flagsOf } from './draft-record';
