export * from './archive/backup-reader';
export * from './archive/catalogue';
export * from './archive/load-tables';
export * from './archive/manifest';
export * from './archive/write-backup';
export * from './backup-folder';
export * from './recovery';
export * from './verify-restored';
