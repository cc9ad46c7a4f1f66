export const MEASURING_STAGE_NAMES = {
  'pre-pour': 'Before the pour',
  release: 'At removal from the bed',
  storage: 'In storage',
  shipping: 'Before shipping',
  erection: 'At erection',
} as const;

/** When in a piece's life it is measured. */
export type MeasuringStage = keyof typeof MEASURING_STAGE_NAMES;
