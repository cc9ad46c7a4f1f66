export * from './coolest-sensor';
export * from './elongation-points';
export * from './group-by';
export * from './imported-history';
export * from './mix-trend';
export * from './summarize-camber';
export * from './summarize-elongation';
export * from './summarize-strength';
