export const CEMENTITIOUS_NAMES = {
  cement: 'Cement',
  'fly-ash': 'Fly ash',
  slag: 'Slag',
  'silica-fume': 'Silica fume',
} as const;

export type CementitiousKind = keyof typeof CEMENTITIOUS_NAMES;
