import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { castbook } from '../../test/castbook';
import { temporaryFolders } from '../../test/folders';
import { lostFrom } from '../../test/openapi-losses';
import { serve } from '../../test/served';

const fixture = (name) => path.join(__dirname, '../../../../fixtures/release-1', name);
const data = path.join(temporaryFolders()(), 'restored');
let server: Awaited<ReturnType<typeof serve>>;

const get = async (route) => (await server.send(route)).body;

beforeAll(async () => {
  expect(castbook(['restore', fixture('backup.tar.gz'), '--data', data]).status).toBe(0);
  server = await serve(data);
  await server.send('session', { login: 'engineer', password: 'a test password' });
}, 120_000);
afterAll(() => server.stop());

test('its bundle verifies, and a verdict that has changed reads as corrected', () => {
  const args = ['verify', fixture('bundle.zip'), '--checkpoint', fixture('checkpoint.json')];
  const { status, stdout } = castbook(args);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Verified.*Records +91 in 9 chains.*It has only grown/s);
  expect(stdout).toMatch(/This is not tampering:\n.*records "incomplete".*give "fail"/);
  expect(stdout).toMatch(/Complete: 1\..*G1\.2: Not certified/s);
});

test('its backup restores to a ledger that checks, and that exports a bundle of the same history', async () => {
  const out = path.join(data, 'again.zip');
  expect(
    castbook(['export', '--data', data, '--project', 'SYNTHETIC-1', '--out', out]).status,
  ).toBe(0);
  const { status, stdout } = castbook(['verify', out, '--checkpoint', fixture('bundle.zip')]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('It has only grown')]);
});

test("its pieces are read by today's rules, and what is newly found opens nothing", async () => {
  const pieces = (await get('pieces')).items.sort((a, b) => a.name.localeCompare(b.name));
  const conclusions = await Promise.all(pieces.map(({ id }) => get(`pieces/${id}/conclusion`)));
  expect(conclusions.map(({ outcome }) => outcome)).toEqual([
    'clean',
    'not-certified',
    'with-exceptions',
    'not-certified',
  ]);
  expect(JSON.stringify(conclusions[3].obstacles)).toContain("The inspector's hold must be lifted");

  // The lists are brought up to date in the background.
  while ((await get('lapsed-pieces')).items.length === 0) await pause(100);
  expect((await get('lapsed-pieces')).items).toMatchObject([{ name: 'G1.2' }]);
  expect((await get('nonconformances')).items).toHaveLength(1);
  expect(JSON.stringify(await get('alerts'))).not.toContain('G1.2');
});

test('no route or field of its API is lost, and nothing is newly required', async () => {
  const released = JSON.parse(gunzipSync(fs.readFileSync(fixture('openapi.json.gz'))).toString());
  const today = await (await fetch(`${server.url}/api/openapi.json`)).json();
  // That release promised a verdict in every judgement, but its own sweep reading here has none.
  expect(lostFrom(released, today)).toEqual([
    'Receipt.record.body.judgement.verdict may be missing',
    'Receipt.consequences.body.judgement.verdict may be missing',
  ]);
  // Seen from the other side, all that was added since is a loss, so the comparison does see them.
  expect(lostFrom(today, released)).toEqual(
    expect.arrayContaining([
      expect.stringContaining('/conclusion'),
      expect.stringContaining('waterReducer'),
      expect.stringMatching(/purpose is newly required/),
    ]),
  );
});
