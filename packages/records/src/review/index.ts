export * from './causes';
export * from './mark-gaps';
export * from './measured-values';
export * from './recast';
export * from './rest-of-line';
