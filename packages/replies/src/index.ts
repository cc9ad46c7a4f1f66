export type * from './replies';
export type * from './reply-to';
