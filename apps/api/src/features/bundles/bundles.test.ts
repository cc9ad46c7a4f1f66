import { randomUUID } from 'node:crypto';
import { describeFinding, readBundle, readCheckpoint, verifyBundle } from '@castbook/audit';
import { planSharedPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { strFromU8, strToU8 } from 'fflate';
import { Forgery, secretKeyIn } from '../../../test/forgery';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { sha256 } from '../../platform/hash';

const plant = useTestPlant();
const PHOTO = Buffer.from('ffd8ffe000104a464946', 'hex');
let pour;
let zip: Uint8Array;
let plantKey: Uint8Array;

const exported = async (client = plant.engineer, projectId = pour.projectId) =>
  (await client.send('GET', `/projects/${projectId}/bundle`)).bytes;
const verify = (bytes, options = {}) => verifyBundle(readBundle(bytes), { sha256, ...options });

/** The first fault found after `doctor` has been at the bundle. */
function firstFault(doctor: (forgery: Forgery) => unknown, options = {}) {
  const forgery = new Forgery(zip);
  doctor(forgery);
  const report = verify(forgery.zip(), options);
  expect(report.verdict).toBe('fail');
  return describeFinding(report.faults[0]);
}

beforeAll(async () => {
  const other = { project: { code: 'OTHER-OWNER' }, mark: { name: 'OTHER-MARK' } };
  pour = await planSharedPour(plant, {}, other);
  await workPour(plant, pour.pourId);
  const { hash } = await plant.technician.ok('POST', '/attachments', PHOTO);
  const photo = { pieceId: pour.pieceIds[0], file: hash };
  await plant.technician.add('photo', photo, { pourId: pour.pourId });
  zip = await exported();
  plantKey = secretKeyIn(plant.options.keysDir);
});

describe('an untouched bundle', () => {
  it('verifies, with every verdict recomputed, under the key that the server shows', async () => {
    const { records } = new Forgery(zip);
    const { fingerprint } = await plant.engineer.get('/signing-key');
    expect(verify(zip)).toMatchObject({
      verdict: 'pass',
      faults: [],
      fingerprint,
      records: records.length,
      verdicts: records.filter(({ body }) => body?.judgement).length,
    });
    expect(verify(new Forgery(zip).zip()).verdict).toBe('pass');
  });

  it('holds nothing of the other project on its pour', () => {
    const everything = Object.values(new Forgery(zip).files)
      .map((bytes) => strFromU8(bytes, true))
      .join();
    expect(verify(zip).withheld).toBeGreaterThan(0);
    for (const secret of ['OTHER-OWNER', 'OTHER-MARK', pour.other.markId, pour.other.pieceIds[0]]) {
      expect(everything.includes(secret)).toBe(false);
    }
  });

  it("is given to the project's inspector, and to no other", async () => {
    const inspector = await hire(plant.administrator, 'inspector', {
      projectIds: [pour.projectId],
    });
    expect(verify(await exported(inspector)).verdict).toBe('pass');
    expect((await inspector.send('GET', `/projects/${pour.other.projectId}/bundle`)).status).toBe(
      404,
    );
  });

  it('proves that history only grew', async () => {
    await plant.technician.add(
      'hold',
      { pieceId: pour.pieceIds[0], reason: 'Later' },
      { pourId: pour.pourId },
    );
    const [earlier, later] = [readCheckpoint(zip), await exported()];
    expect(verify(later, { earlier })).toMatchObject({
      verdict: 'pass',
      grownSince: earlier.madeAt,
    });
    expect(verify(zip, { earlier: readCheckpoint(later) }).verdict).toBe('fail');
  });
});

describe('a doctored bundle', () => {
  const indexOf = (forgery, kind) => forgery.records.indexOf(forgery.find(kind));

  it('names the record whose value was changed', () => {
    const line = indexOf(new Forgery(zip), 'cylinder-break') + 1;
    const fault = firstFault(
      (forgery) => (forgery.find('cylinder-break').body.data.load.value += 1),
    );
    expect(fault).toMatch(new RegExp(`^Line ${line}: .*contents were changed`));
  });

  it.each<[string, (forgery: Forgery) => unknown, RegExp]>([
    ['a changed author', (f) => (f.find('release').author.name = 'Someone'), /heading was changed/],
    ['a field that no hash covers', (f) => (f.find('release').note = 'Approved'), /not a record/],
    ['a removed record', (f) => f.records.splice(indexOf(f, 'strand-reading'), 1), /in its chain/],
    [
      'reordered records',
      (f) =>
        f.records.splice(
          indexOf(f, 'strand-reading') + 1,
          0,
          ...f.records.splice(indexOf(f, 'strand-reading'), 1),
        ),
      /in its chain/,
    ],
    [
      'records reordered across chains',
      (f) => f.records.unshift(...f.records.splice(indexOf(f, 'project'), 1)),
      /order/,
    ],
    ['a repeated record', (f) => f.records.push(f.find('release')), /in its chain/],
    [
      'an added record',
      (f) => {
        const { checkpoint } = new Forgery(zip);
        f.records.push({ ...f.find('mark'), id: randomUUID() });
        const last = new Forgery(f.zip()).rebuildHashes().records.at(-1);
        Object.assign(f, { checkpoint }).records.splice(-1, 1, last);
      },
      /added after the checkpoint/,
    ],
    [
      'a removed piece',
      (f) => (f.records = f.records.filter(({ subject }) => !subject.startsWith('piece:'))),
      /records of piece:.* are missing/,
    ],
    ['a cut-off tail', (f) => f.records.pop(), /is missing: the checkpoint lists/],
    [
      "the project's own record withheld",
      (f) => Object.assign(f.find('sweep-reading'), { body: undefined, salt: undefined }),
      /withheld/,
    ],
    [
      'a changed checkpoint',
      (f) => (f.checkpoint.madeAt = '2020-01-01T00:00:00.000Z'),
      /signature/,
    ],
    [
      'a changed verifier page',
      (f) => (f.files['verify.html'] = strToU8('Verified')),
      /verify.html was changed/,
    ],
    ['an added report', (f) => (f.files['reports/extra.pdf'] = PHOTO), /was added/],
  ])('shows %s', (_name, doctor, expected) => {
    expect(firstFault(doctor)).toMatch(expected);
  });

  it.each([
    ['photo', (f) => f.find('photo').body.data.file],
    ['temperature file', (f) => f.find('cure-log').body.data.channels[0].readings],
  ])("shows a swapped %s, even when signed again with the plant's key", (_name, hashIn) => {
    const fault = firstFault((forgery) => {
      const file = Object.keys(forgery.files).find((path) => path.includes(hashIn(forgery)));
      forgery.files[file] = strToU8('Something else');
      forgery.rebuildHashes().sign(plantKey);
    });
    expect(fault).toMatch(/was swapped/);
  });

  describe('with all hashes rebuilt and signed again', () => {
    const weaken = (forgery) => {
      const { judgement } = forgery.find('strand-reading').body;
      judgement.input = JSON.parse(JSON.stringify(judgement.input), (key, value) =>
        key === 'elongation' ? value * 0.8 : value,
      );
      forgery.rebuildHashes().sign(plantKey);
    };

    it('shows a verdict that its inputs do not give', () => {
      expect(firstFault(weaken)).toMatch(/records "pass", but its inputs and limits give "fail"/);
    });

    it('does not take the claim of an older engine for an excuse', () => {
      const fault = firstFault((forgery) => {
        forgery.find('strand-reading').body.judgement.engine = 0;
        weaken(forgery);
      });
      expect(fault).toMatch(/give "fail"/);
    });

    it('reports a verdict that a correction has since changed as that', () => {
      const forgery = new Forgery(zip);
      weaken(forgery);
      const { calculation, engine: version } = forgery.find('strand-reading').body.judgement;
      const corrections = [{ version: version + 1, calculation, summary: 'A sign was wrong.' }];
      const report = verify(forgery.zip(), { engine: { version: version + 1, corrections } });
      expect(report.verdict).toBe('pass');
      expect(report.corrected).toEqual([
        expect.objectContaining({ message: expect.stringContaining('A sign') }),
      ]);
    });

    it('shows a whole history rewritten, or a new key, only against a kept checkpoint', () => {
      const rewrite = (forgery) => {
        forgery.find('release').author.name = 'Someone else';
        return forgery.rebuildHashes().sign(plantKey);
      };
      const earlier = readCheckpoint(zip);
      expect(verify(rewrite(new Forgery(zip)).zip()).verdict).toBe('pass');
      expect(firstFault(rewrite, { earlier })).toMatch(/earlier checkpoint/);
      const otherKey = new Uint8Array(32).fill(7);
      expect(firstFault((forgery) => forgery.sign(otherKey), { earlier })).toMatch(
        /key has changed/,
      );
    });
  });

  it('refuses what is no bundle', () => {
    expect(() => readBundle(strToU8('Not a zip'))).toThrow(/not a zip/);
  });
});
