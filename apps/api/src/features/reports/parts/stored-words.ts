/** Records keep Castbook's own words as they were. On paper, a mark is only a piece's design. */
const REWORDED = new Map([
  ['The piece is marked with its number and date', 'The piece bears its number and date'],
  ['Tape, between marks', 'Tape, between lines'],
  ['The limit, rounded inward to a mark', 'The limit, rounded inward to a line on the tape'],
]);

export function reworded(stored: string): string {
  return REWORDED.get(stored) ?? stored;
}
