export * from './calc-kind';
export * from './run-calc';
export { variantsField } from './dimension';
