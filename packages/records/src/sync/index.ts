export * from './file-update';
export * from './queueing';
