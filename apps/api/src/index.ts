export * from './backups';
export * from './bundles/export-project';
export * from './start-server';
