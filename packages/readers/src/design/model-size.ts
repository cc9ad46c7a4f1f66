import { MODEL_LIMIT } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';

const MB = 1024 * 1024;

/** Lets a caller refuse a model before taking it in. */
export function checkModelSize(bytes: number): void {
  if (bytes <= MODEL_LIMIT.bytes) return;
  const message = `The model is larger than ${MODEL_LIMIT.bytes / MB} MB. ${MODEL_LIMIT.advice}`;
  throw new Refusal('file', message);
}
