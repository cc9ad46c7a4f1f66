import { castbook } from '../../test/castbook';

const calc = (input, ...flags) => castbook(['calc', 'length', '-', ...flags], { input });
const INPUT = '{"text": "2 ft 7 1/4 in"}';

test('speaks to people unless asked for JSON', () => {
  expect(calc(INPUT)).toMatchObject({ status: 0, stdout: expect.stringContaining('31 1/4"') });
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${INPUT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${INPUT}`, 'utf16le')],
  ['UTF-16LE', Buffer.from(INPUT, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${INPUT}`, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(JSON.parse(calc(bytes, '--json').stdout).values.length.value).toBe(31.25);
});

test('prints all of a large array, in which a refusal spoils no other entry', () => {
  const entries = [{ text: 'long' }, ...Array(5000).fill({ text: '1 in' })];
  const { status, stdout } = calc(JSON.stringify(entries), '--json');
  const answers = JSON.parse(stdout);
  expect(status).toBe(2);
  expect(answers).toHaveLength(5001);
  expect(answers[0].error.field).toBe('text');
  expect(answers[5000].values.length.value).toBe(1);
});

test.each([
  ['input', ['length', '-']],
  ['kind', ['width', '-']],
  ['file', ['length', 'no-such-file.json']],
])('refuses a bad %s', (field, args) => {
  const { status, stdout } = castbook(['calc', ...args, '--json'], { input: '{' });
  expect([status, JSON.parse(stdout).error.field]).toEqual([2, field]);
});

test('refuses a command line that it does not understand', () => {
  expect(castbook(['calc']).status).toBe(2);
  expect(castbook(['--help']).status).toBe(0);
});
