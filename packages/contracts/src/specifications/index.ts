export * from './facts';
export * from './limit';
export * from './specification';
