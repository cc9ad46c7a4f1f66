export * from './milestones';
export * from './pour';
export * from './stages';
export * from './today';
