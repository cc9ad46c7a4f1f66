export * from './file-update';
export * from './planning';
export * from './queueing';
