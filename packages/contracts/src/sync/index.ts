export * from './sync';
export * from './tablet-keys';
