export * from './hold';
export * from './nonconformance';
export * from './queue';
export * from './steps';
