export * from './checklist';
export * from './defect';
export * from './dimension';
