import { Refusal } from '@castbook/engine';

export function damaged(): Refusal {
  return new Refusal('file', 'The workbook is damaged or cut short. Save or copy it again.');
}

export function locked(): Refusal {
  return new Refusal('file', 'The workbook is locked with a password. Save a copy without one.');
}

export function notAWorkbook(what: string): Refusal {
  return new Refusal('file', `This is ${what}. Save the table as CSV or xlsx.`);
}

/** For code that trips over bad bytes in more ways than can be listed. */
export function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}
