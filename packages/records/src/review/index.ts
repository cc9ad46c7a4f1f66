export * from './causes';
export * from './measured-values';
export * from './recast';
export * from './rest-of-line';
