export * from './loads';
export * from './mix-ranges';
export * from './proportions';
