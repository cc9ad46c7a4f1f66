export * from './changes';
export * from './model-import';
