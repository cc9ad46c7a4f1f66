export * from './certification';
export * from './instruments';
export * from './materials';
export * from './steel';
export * from './trace';
