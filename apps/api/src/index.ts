export * from './features/backups';
export * from './features/bundles/export-project';
export type { HttpsConfig, OpenIdConfig } from './platform/config';
export { isLoopback } from './platform/http/loopback';
export type { LogOptions } from './features/observability/log';
export * from './features/sample/fill-with-sample';
export * from './start-server';
