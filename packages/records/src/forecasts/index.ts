export * from './neighbours';
export * from './pour-questions';
