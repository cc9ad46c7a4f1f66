export * from './break-room';
export * from './breaks';
export * from './cylinder-set';
export * from './shared-set';
