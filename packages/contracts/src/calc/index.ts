export * from './calc-kind';
export * from './run-calc';
