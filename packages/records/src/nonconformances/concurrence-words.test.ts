import { concurrenceInWords } from './concurrence-words';

const said = (data?: object) =>
  concurrenceInWords({ concurrence: data && { body: { data } } } as any);

test("a concurrence is never told without its condition, or without its letter's date", () => {
  expect(said()).toBeUndefined();
  expect(said({})).toBe('The owner concurred.');
  expect(said({ note: 'If the sweep is read again.' })).toContain('(If the sweep is read again.)');
  expect(said({ givenBy: 'Bridge office', reference: 'Letter 44', givenOn: '2026-12-01' })).toBe(
    'The owner concurred. (Bridge office, Letter 44, dated Dec 1, 2026)',
  );
});
