import { readTables } from '@castbook/readers';
import { Account } from './account';
import { withoutStruck } from './marked-rows';

function read(request) {
  const [{ rows }] = readTables(Buffer.from('A,7000,7100\nB,6000,6100\nC,5000,5100'));
  rows[1].notes = { 0: ['struck-out'] };
  rows[2].notes = { 2: ['struck-out'] };
  const account = new Account(request);
  const kept = withoutStruck(rows, [0, 1, 2].map((index) => ({ index })) as any, account);
  return {
    ...account.report,
    texts: kept.map(({ cells }) => String(cells.map(({ text }) => text))),
  };
}

it('asks about what is struck out, and leaves out a row or only its cell', () => {
  expect(read({}).questions[0].message).toMatch(/struck-out.*lines 2, 3/);
  expect(read({ struckOut: 'leave' }).texts).toEqual(['A,7000,7100', 'C,5000,']);
  expect(read({ struckOut: 'take' }).texts).toHaveLength(3);
});
