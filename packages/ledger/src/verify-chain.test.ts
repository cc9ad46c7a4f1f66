import fc from 'fast-check';
import { firstBrokenLink } from '../test/broken-link';
import { EMPTY_CHAIN, START_OF_CHAIN } from './record';
import { hashBody, seal } from './seal';

const instant = fc.date({ noInvalidDate: true }).map((date) => date.toISOString());
const draft = fc.record({
  id: fc.uuid(),
  subject: fc.constant('pour:1' as const),
  kind: fc.string(),
  projectId: fc.option(fc.uuid()),
  author: fc.record({ id: fc.uuid(), name: fc.string(), role: fc.string() }),
  device: fc.option(fc.string()),
  measuredAt: instant,
  receivedAt: instant,
  body: fc.jsonValue(),
});

const headOf = (record) => (record ? { length: record.sequence, hash: record.hash } : EMPTY_CHAIN);

function sealAll(drafts) {
  const chain = [];
  for (const each of drafts) chain.push(seal(each, headOf(chain.at(-1)), `salt${chain.length}`));
  return chain;
}

/** Checks a claim about any chain and any of its records but the last. */
function forAnyRecord(claim) {
  const chains = fc.array(draft, { minLength: 2, maxLength: 6 }).map(sealAll);
  fc.assert(
    fc.property(chains, fc.nat(), (chain, n) => void claim(chain, n % (chain.length - 1))),
    { seed: 256, numRuns: 25 },
  );
}

test('a sealed chain verifies, also after a trip through JSON', () => {
  forAnyRecord((chain) => {
    expect(chain[0]).toMatchObject({ sequence: 1, previousHash: START_OF_CHAIN });
    expect(firstBrokenLink(JSON.parse(JSON.stringify(chain)))).toBeUndefined();
  });
});

const FIELDS = Object.keys(sealAll(fc.sample(draft, { seed: 1, numRuns: 1 }))[0]);

test.each(FIELDS)('a changed %s is found, at its record', (field) => {
  forAnyRecord((chain, index) => {
    const changed = { ...chain[index], [field]: `${JSON.stringify(chain[index][field])}!` };
    expect(firstBrokenLink(chain.with(index, changed))?.record).toBe(changed);
  });
});

test('a record that is removed, repeated or moved is found', () => {
  forAnyRecord((chain, index) => {
    const [record, next] = chain.slice(index);
    expect(firstBrokenLink(chain.toSpliced(index, 1))?.record).toBe(next);
    expect(firstBrokenLink(chain.toSpliced(index, 0, record))?.record).toBe(record);
    expect(firstBrokenLink(chain.toSpliced(index, 2, next, record))?.record).toBe(next);
  });
});

test('a record that is rewritten and sealed again is given away by the next', () => {
  forAnyRecord((chain, index) => {
    const rewritten = { ...chain[index], body: [chain[index].body] };
    const forged = seal(rewritten, headOf(chain[index - 1]), 'new salt');
    expect(firstBrokenLink(chain.with(index, forged))?.record).toBe(chain[index + 1]);
  });
});

test('a chain verifies with a body withheld', () => {
  forAnyRecord((chain, index) => {
    delete chain[index].body;
    delete chain[index].salt;
    expect(firstBrokenLink(chain)).toBeUndefined();
  });
});

test('equal bodies have different hashes under different salts', () => {
  expect(hashBody('a', { verdict: 'fail' })).not.toBe(hashBody('b', { verdict: 'fail' }));
});
