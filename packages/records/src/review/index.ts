export * from './recast';
