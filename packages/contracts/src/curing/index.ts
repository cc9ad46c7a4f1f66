export * from './cure';
export * from './gateway';
export * from './live-sensors';
export * from './logger-import';
