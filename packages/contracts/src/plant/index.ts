export * from './bed';
export * from './mix';
export * from './plant';
export * from './retired';
