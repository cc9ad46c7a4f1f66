export * from './start-server';
