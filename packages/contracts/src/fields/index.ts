export * from './builders';
export * from './fields-of';
export * from './input';
export * from './measure';
export * from './parse';
export * from './strand-size';
export * from './typed-values';
