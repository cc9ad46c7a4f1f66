import { formatPhrase } from '@castbook/engine';
import {
  auditSummariesOf,
  buyAmericaStatementOf,
  fileOfProjects,
  indexRowsOf,
  materialLapsesOn,
  materialsOfPiece,
} from '..';
import { work } from '../../test/day';
import { GIRDER, Job } from '../../test/job';

const USA = { meltedIn: 'U.S.A.', manufacturedIn: 'United States' };
const BOND = { supplier: 'ACME WIRE', testedOn: '2026-01-05', method: 'Pullout', result: 'pass' };

const define = (job: Job, kind: string, data: object) => job.plant.enter('engineer', kind, data).id;
const addLot = (job: Job, data: object = USA) =>
  define(job, 'steel-lot', { name: 'R1', form: 'rebar', heat: 'H9', ...data });
const statementOf = (job: Job) => buyAmericaStatementOf(job.file, job.pieceId);
const flagsOn = ({ body }) => (body.flags ?? []).map((flag) => flag.join(''));

/** A job with its pack named, and nothing pulled yet. */
function begun({ pack = USA as object, buyAmerica = true, bond = [] as object[] } = {}) {
  const job = new Job({ project: { buyAmerica } });
  bond.forEach((test) => define(job, 'bond-test', { ...BOND, ...test }));
  const strand = { name: 'P1', heat: 'A77', size: '1/2', supplier: 'Acme Wire', ...pack };
  const packId = define(job, 'strand-pack', strand);
  work(job, { until: 'strands' });
  job.correct(job.last('stressing-sheet'), { packId });
  return { job, packId };
}

function finished({ lot = USA as object, ...options }: any = {}) {
  const { job, packId } = begun(options);
  const lotId = lot && addLot(job, lot);
  if (lotId) job.enter('steel-use', { lotIds: [lotId] });
  work(job, { from: 'strands', until: 'shipping' });
  return { job, packId, lotId };
}

describe('a project that asks for Buy America', () => {
  it('is clean with domestic steel, until a country is found to be foreign', () => {
    const { job, lotId } = finished();
    expect([job.conclusion.outcome, statementOf(job).verdict]).toEqual(['clean', 'pass']);
    job.enter('shipment', { pieceId: job.pieceId });
    job.revise(lotId, { meltedIn: 'Turkey' });
    expect(job.conclusion).toMatchObject({ outcome: 'not-certified', hasLapsed: true });
  });

  it.each([
    [{ pack: { ...USA, meltedIn: 'Mexico' } }, 'fail', 'melted in Mexico'],
    [{ lot: { ...USA, manufacturedIn: 'USA / Canada' } }, 'fail', 'USA / Canada'],
    [{ lot: { meltedIn: 'US' } }, 'incomplete', 'country of manufacture not recorded'],
    [{ lot: { ...USA, form: 'plate' } }, 'incomplete', 'No rebar or mesh'],
    [{ lot: null }, 'incomplete', 'No rebar or mesh'],
  ])('does not certify %j', (options, verdict, words) => {
    const { job } = finished(options);
    expect(statementOf(job).verdict).toBe(verdict);
    expect(job.conclusion.obstacles.map(({ detail }) => detail)).toEqual([
      expect.stringContaining(words),
    ]);
  });

  it('says that strand has no sheet, or that a sheet has no pack', () => {
    const job = new Job({ project: { buyAmerica: true } });
    job.enter('steel-use', { noReinforcement: true });
    expect(statementOf(job).findings).toMatchObject([{ key: 'strands' }]);
    work(job, { until: 'strands' });
    expect(statementOf(job).findings[0]?.text).toContain('names no strand pack');
  });

  it('takes a blank filled in, and a late entry, as ordinary work with notes', () => {
    const { job, packId } = finished({ pack: {}, lot: null });
    job.revise(packId, USA, 'technician');
    job.enter('steel-use', { lotIds: [addLot(job)] });
    expect(job.conclusion.outcome).toBe('clean');
    expect(statementOf(job).disclosures.map(({ title }) => title)).toEqual([
      'Steel’s origin edited after its use',
      'Steel recorded after casting',
    ]);
  });

  it('never washes a cast piece clean by editing a country, even by way of a blank', () => {
    const { job, packId } = finished({ pack: { ...USA, meltedIn: 'Mexico' } });
    job.revise(packId, { meltedIn: undefined });
    job.revise(packId, USA);
    expect(job.conclusion.outcome).toBe('with-exceptions');
    expect(job.conclusion.exceptions[0]?.detail).toContain('melted in Mexico');
    expect(statementOf(job).verdict).toBe('incomplete');
  });

  it('never washes it clean by withdrawing a lot, or by no longer asking', () => {
    const { job } = finished({ lot: { meltedIn: 'Turkey' } });
    job.revise(job.projectId, { buyAmerica: false });
    expect(job.conclusion.outcome).toBe('not-certified');
    job.withdraw(job.last('steel-use'));
    job.enter('steel-use', { noReinforcement: true });
    expect(job.conclusion.exceptions).toMatchObject([
      { title: 'Steel taken off the record after casting' },
    ]);
  });

  it('lets an engineer override an unknown origin, which waives no foreign one', () => {
    const { job, lotId } = finished({ lot: {} });
    const conditionKeys = job.requirements.filter(({ isMet }) => !isMet).map(({ key }) => key);
    const data = { gate: 'ship', pieceId: job.pieceId, conditionKeys, reason: 'Owner’s letter.' };
    job.enter('gate-override', data, { by: 'engineer' });
    expect(job.conclusion.outcome).toBe('with-exceptions');
    expect(statementOf(job).verdict).toBe('incomplete');
    job.revise(lotId, { meltedIn: 'Turkey' });
    expect(job.conclusion.outcome).toBe('not-certified');
  });

  it('leaves other projects untouched', () => {
    const { job } = finished({ buyAmerica: false, pack: { meltedIn: 'Mexico' }, lot: null });
    expect(job.conclusion.outcome).toBe('clean');
  });
});

describe('a bond test', () => {
  it.each([
    [[{ validUntil: '2026-03-02' }], undefined],
    [[{ validUntil: '2026-03-01' }], 'expired on Mar 1, 2026'],
    [[{ result: 'fail' }], 'failed'],
    [[{ result: 'fail' }, { testedOn: '2026-02-01' }], undefined],
    [[{ result: 'fail' }, { testedOn: '2026-02-01', size: '0.6' }], 'failed'],
    [[{ result: 'fail' }, { testedOn: '2026-04-01' }], 'failed'],
    [[{ result: 'fail', supplier: 'Another mill' }], undefined],
  ])('%j flags stressing with: %s', (bond, words) => {
    const { job } = begun({ bond });
    work(job, { from: 'strands', until: 'pre-pour' });
    const expected = words ? [expect.stringContaining(words)] : [];
    expect(flagsOn(job.last('stressing-sheet'))).toEqual(expected);
    expect(flagsOn(job.last('strand-reading'))).toEqual(expected);
    expect(job.conclusion.notes.filter(({ title }) => title === 'Flag')).toHaveLength(
      expected.length,
    );
  });

  it('is noted when its failure is entered after the stressing', () => {
    const { job } = finished();
    define(job, 'bond-test', { ...BOND, result: 'fail' });
    expect(job.conclusion.notes.map(({ detail }) => detail)).toContain(
      'ACME WIRE’s bond test of Jan 5, 2026 failed.',
    );
  });

  it('changes only notes, so that saving one need not visit any pour', () => {
    const { job } = finished();
    const listed = () => [
      indexRowsOf(job.file),
      auditSummariesOf(job.file, '2027-01-01T00:00:00.000Z').map(({ conclusion, ...rest }) => ({
        ...rest,
        outcome: conclusion.outcome,
      })),
    ];
    const before = listed();
    define(job, 'bond-test', { ...BOND, result: 'fail' });
    expect(listed()).toEqual(before);
  });
});

describe('steel and welders', () => {
  const WELDER = { welder: 'Welder 1', process: 'SMAW', expiresOn: '2026-03-01' };

  it('flags welding after the expiry, once, through a renewal and a correction', () => {
    const job = new Job();
    const welderIds = [define(job, 'welder-certification', WELDER)];
    expect(flagsOn(job.enter('steel-use', { welderIds, weldedOn: '2026-03-01' }))).toEqual([]);
    const corrected = job.correct(job.enter('steel-use', { welderIds }), {});
    const flags = ['Welder 1’s welding certification (SMAW) expired on Mar 1, 2026.'];
    expect(flagsOn(corrected)).toEqual(flags);
    const lapses = materialLapsesOn('2026-03-02', job.file.definitions);
    expect(lapses.map(({ detail }) => formatPhrase(detail, job.file.plant))).toEqual(flags);
    job.revise(welderIds[0]!, { expiresOn: '2027-03-01' });
    expect(flagsOn(job.correct(corrected, {}))).toEqual(flags);
  });

  it('refuses an entry that says nothing, or contradicts itself', () => {
    const job = new Job();
    expect(() => job.enter('steel-use', {})).toThrow('at least one');
    const data = { lotIds: [addLot(job)], noReinforcement: true };
    expect(() => job.enter('steel-use', data)).toThrow('rebar or mesh');
  });

  it('lists what is behind each piece, and keeps one project’s entries from another', () => {
    const { job } = begun({ bond: [{}] });
    const projectId = define(job, 'project', { code: 'B-2', name: 'Other' });
    const mark = job.plant.enter('engineer', 'mark', { ...GIRDER, projectId });
    const otherId = define(job, 'piece', { markId: mark.id, name: 'X1' });
    job.enter('line-place', { pieceId: otherId, position: 2 });
    job.enter('steel-use', { lotIds: [addLot(job)] });
    const welderIds = [define(job, 'welder-certification', WELDER)];
    job.enter('steel-use', { pieceId: otherId, welderIds });

    const titlesOf = (id: string) => materialsOfPiece(job.file, id).map(({ title }) => title);
    expect(titlesOf(job.pieceId)).toEqual(['Strand pack', 'Bond test', 'Steel lot']);
    expect(titlesOf(otherId)).toContain('Welder');
    expect(JSON.stringify(fileOfProjects(job.file, [job.projectId])?.records)).not.toContain(
      otherId,
    );
  });
});
