export * from './hold';
export * from './nonconformance';
