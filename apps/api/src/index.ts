export * from './backups';
export * from './bundles/export-project';
export type { HttpsConfig, OpenIdConfig } from './config';
export { isLoopback } from './http/loopback';
export type { LogOptions } from './observability/log';
export * from './sample/fill-with-sample';
export * from './start-server';
