export * from './binder';
export * from './readiness';
export * from './trail';
