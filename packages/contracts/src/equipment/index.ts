export * from './certification';
export * from './instruments';
export * from './materials';
export * from './trace';
