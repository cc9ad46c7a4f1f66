export * from './format';
export * from './parse-number';
export * from './parse-quantity';
export * from './phrase';
export * from './quantity';
export * from './spellings';
export * from './time';
export * from './units';
