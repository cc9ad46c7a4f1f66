export const POUR_STAGE_NAMES = {
  planned: 'Planned',
  stressing: 'Setting up',
  curing: 'Curing',
  released: 'Released',
  complete: 'Complete',
  cancelled: 'Canceled',
} as const;

export type PourStage = keyof typeof POUR_STAGE_NAMES;

/** The stages in which a pour takes up its bed. */
export const ON_BED_STAGES: PourStage[] = ['planned', 'stressing', 'curing'];

export const PIECE_STATUS_NAMES = {
  'to-cast': 'To cast',
  planned: 'Planned',
  'on-bed': 'On the bed',
  'in-storage': 'In storage',
  held: 'On hold',
  rejected: 'Rejected',
  shipped: 'Shipped',
  retired: 'Not needed',
} as const;

export type PieceStatus = keyof typeof PIECE_STATUS_NAMES;

export const GATE_NAMES = { pour: 'Pour', release: 'Release', ship: 'Ship' } as const;

export type Gate = keyof typeof GATE_NAMES;

export const POUR_STEP_NAMES = {
  plan: 'Overview',
  stressing: 'Stressing',
  'pre-pour': 'Pre-pour',
  concrete: 'Concrete',
  curing: 'Curing',
  cylinders: 'Cylinders',
  release: 'Release',
} as const;

export const PIECE_STEP_NAMES = {
  piece: 'Overview',
  camber: 'Camber and sweep',
  inspection: 'Inspection',
  shipping: 'Shipping',
  erection: 'Erection',
} as const;

export type PourStep = keyof typeof POUR_STEP_NAMES;
export type PieceStep = keyof typeof PIECE_STEP_NAMES;

/** A part of the job. Each has its screen, so naming a step is a link to where the work is done. */
export type Step = PourStep | PieceStep | 'nonconformance';
