export * from './database/embedded-database';
export * from './database/migrate';
export * from './database/scratch-database';
export * from './database/with-database';
