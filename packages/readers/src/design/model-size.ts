import { Refusal } from '@castbook/engine';

const MB = 1024 * 1024;

/** The most that a model may be, zipped or once unzipped. */
export const MODEL_LIMIT_BYTES = 250 * MB;

/** Lets a caller refuse a model before taking it in. */
export function checkModelSize(bytes: number): void {
  if (bytes <= MODEL_LIMIT_BYTES) return;
  throw new Refusal(
    'file',
    `The model is larger than ${MODEL_LIMIT_BYTES / MB} MB. ` +
      'Export only the precast pieces, or one part of the job at a time.',
  );
}
