export * from './cure';
export * from './live-sensors';
export * from './logger-import';
