export * from './canonical-json';
export * from './checkpoint';
export * from './hashing';
export * from './record';
export * from './seal';
export * from './verify-chain';
