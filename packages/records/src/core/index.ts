export * from './definitions';
export * from './feature';
export * from './kind';
export * from './pour-file';
export * from './record';
export * from './references';
export * from './remembered';
