export * from './loads';
export * from './mix-ranges';
