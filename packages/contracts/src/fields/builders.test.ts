import * as z from 'zod/mini';
import { day, instant, reference } from './builders';
import { refusalsOf } from './parse';

const schema = z.object({ bedId: reference('Bed', 'bed'), on: day('Day'), at: instant('Time') });
const messagesFor = (data: object) => refusalsOf(schema, data).map(({ message }) => message);

test('a field that is left empty is called required, and one that is malformed is explained', () => {
  expect(messagesFor({ on: null })).toEqual(Array(3).fill('This is required.'));
  expect(messagesFor({ bedId: 'Bed 1', on: 'Monday', at: 'noon' })).toEqual([
    'This is not an id.',
    expect.stringContaining('Give a date'),
    expect.stringContaining('Give a time'),
  ]);
});
