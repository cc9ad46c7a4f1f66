import { castbook } from '../../test/castbook';

const input = 'Time,Bed 3\n2026-05-21 16:00,70\n2026-05-21 16:20,999\n2026-05-21 16:40,81.5\n';
const temperatures = (...flags) =>
  castbook(['temperatures', '-', ...flags], { input, env: { TZ: 'America/Denver' } });

test('prints each channel as JSON', () => {
  const run = temperatures('--zone', 'America/Chicago', '--unit', 'F', '--json');
  const [first, last] = ['2026-05-21T21:00:00.000Z', '2026-05-21T21:40:00.000Z'];
  expect(run.status).toBe(0);
  expect(JSON.parse(run.stdout)).toEqual({
    channels: [{ name: 'Bed 3', unit: 'F', count: 2, first, last, min: 70, max: 81.5, faults: 1 }],
    leftOut: [],
    warnings: [expect.stringContaining('1 sensor fault')],
  });
});

test("speaks to people, and says when it took the computer's zone", () => {
  const { stdout } = temperatures('--unit', 'F');
  expect(stdout).toMatch(/Bed 3 +2 +May 21, 2026, 4:00 PM .* 81\.5 °F/);
  expect(stdout).toContain("this computer's was used: America/Denver");
});

test('refuses with status 2, and names the flag that answers', () => {
  const run = temperatures('--json');
  expect(run.status).toBe(2);
  expect(JSON.parse(run.stdout).error).toEqual({
    field: 'unit',
    message: expect.stringContaining('--unit F'),
  });
});
