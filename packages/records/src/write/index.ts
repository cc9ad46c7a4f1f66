export { implausibleIn, type Writing } from './admission';
export * from './apply-entry';
export * from './draft-definition';
export { derivedId } from './draft-follow-up';
export { draftRecord, flagsOf } from './draft-record';
export * from './admit-link';
export * from './share-sets';
