export * from './detensioning';
export * from './sheet';
export * from './strand';
export * from './strand-numbers';
