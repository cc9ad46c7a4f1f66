export * from './backups';
export * from './start-server';
