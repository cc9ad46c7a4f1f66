export * from './accounts';
export * from './own-account';
export * from './people';
export * from './tablet-access';
