export * from './describe';
export * from './history';
export * from './index-rows';
export * from './inspection-grid';
export * from './next-action';
export * from './signing';
export * from './status';
export * from './visibility';
