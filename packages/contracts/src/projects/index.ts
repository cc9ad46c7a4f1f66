export * from './cutting-list';
export * from './mark';
export * from './mark-features';
export * from './piece';
export * from './project';
export * from './section';
export * from './shop-drawing';
export * from './strand-groups';
