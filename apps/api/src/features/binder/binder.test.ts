import { dayOf } from '@castbook/engine';
import { addSand, COARSE_SAND, GOOD_SAND, sieved } from '@castbook/records/test/gradings';
import { castPour } from '@castbook/records/test/nonconformances';
import { hoursAgo } from '@castbook/records/test/planning';
import { readPdf } from '../../../test/pdf';
import { useTestPlant } from '../../../test/test-plant';
import { MAX_BINDER_ENTRIES, MAX_BINDER_POURS, refuseTooLarge } from './binder-size';

const plant = useTestPlant();
const DATES = `from=${dayOf(hoursAgo(240), 'UTC')}&to=${dayOf(hoursAgo(-48), 'UTC')}`;
let atFirst, pour, sand, certificate;

beforeAll(async () => {
  const { engineer, technician } = plant;
  atFirst = await engineer.get('/binder/readiness');
  certificate = await engineer.attach(Buffer.from('%PDF-1.4 synthetic'));
  const manual = { name: '<b>Manual</b>', revision: 'C', effectiveOn: '2020-01-01' };
  await engineer.add('qc-manual', { ...manual, document: certificate });
  await engineer.add('testing-machine', { name: 'Press', dueOn: '2020-01-01' });
  sand = await addSand(plant);
  const graded = (grams: number[], hours: number) =>
    technician.add('sieve-analysis', sieved(sand.stockpileId, grams), {
      measuredAt: hoursAgo(hours),
    });
  await graded(GOOD_SAND, 60);
  pour = await castPour(plant, { mix: sand.mix, pour: { name: 'P-77' } });
  const lot = { name: 'C-901', material: 'cement', certificate };
  const lotIds = [await technician.add('material-lot', lot)];
  const envelope = { pourId: pour.pourId, measuredAt: hoursAgo(30) };
  await technician.add('batch', { loadNumber: 1, ticket: 'T-5501', lotIds }, envelope);
  await graded(COARSE_SAND, 2);
  const data = sieved(sand.stockpileId, COARSE_SAND);
  const corrects = { recordId: await graded(COARSE_SAND, 1), reason: 'Wrong sample' };
  await technician.add('sieve-analysis', { ...data, retired: true }, { corrects });
});

it('says what an auditor would find, and of an empty plant nothing', async () => {
  expect(atFirst).toMatchObject({ answer: 'nothing-recorded', parts: [] });
  const { answer, parts } = await plant.technician.get('/binder/readiness');
  const itemsOf = (wanted: string) =>
    parts.find(({ topic }) => topic === wanted)?.lines.flatMap(({ items }) => items);
  expect(answer).toBe('not-ready');
  expect(itemsOf('calibrations')).toMatchObject([{ href: '/settings/testing-machines/' }]);
  expect(itemsOf('results')).toMatchObject([{ name: sand.name }]);
  const hrefs = itemsOf('nonconformances').map(({ href }) => href.split('?')[0]);
  expect(new Set(hrefs)).toEqual(new Set(['/nonconformance/', '/nonconformance/material/']));
  expect(itemsOf('limits').length).toBeGreaterThan(0);
  expect(itemsOf('manual')).toEqual([]);
  expect(itemsOf('suppliers')).toBeUndefined();
});

it('follows a random piece back to its materials', async () => {
  const { id } = await plant.technician.get(`/binder/random-piece?${DATES}`);
  const { piece, items } = await plant.technician.get(`/binder/pieces/${id}`);
  expect(piece.pour).toBe('P-77');
  expect(items).toMatchObject([
    { step: 'mixes', name: expect.stringContaining('revision 1') },
    { step: 'tickets', name: 'Ticket T-5501' },
    { step: 'stockpiles', name: sand.name, verdict: 'pass' },
    { step: 'lots', name: 'Cement C-901', certificate: { hash: certificate } },
  ]);
});

it('prints one PDF, whose contents give the page of each chapter', async () => {
  const { pages, text } = await readPdf(plant.engineer, `/binder/pdf?${DATES}`);
  expect(pages[0]).toContain('<b>Manual</b>');
  expect(pages[0]).toContain('does not follow PCI’s own audit checklist');
  for (const [chapter, holds] of [
    ['Gradings and moisture', sand.name],
    ['Batch tickets', 'T-5501'],
    ['Pieces cast', 'P-77'],
    ['Pours and their materials', 'Cement C-901'],
  ]) {
    const page = Number(new RegExp(`\\d\\. ${chapter} (\\d+)`).exec(pages[0])![1]);
    expect(pages[page - 1]).toContain(chapter);
    expect(pages[page - 1]).toContain(holds);
  }
  expect(text).toContain('Since corrected, or withdrawn as entered by mistake');
  expect(text).toContain(`${sand.name} failed a sieve analysis`);

  const earlier = await readPdf(plant.engineer, '/binder/pdf?from=2019-01-01&to=2019-06-30');
  expect(earlier.text).toContain('No QC manual is attached for these dates');
  expect(earlier.text).not.toMatch(/T-5501|C-901/);
});

it('refuses dates that are backward, or that hold too much', async () => {
  const reply = await plant.engineer.send('GET', '/binder/pdf?from=2026-02-01&to=2026-01-01');
  expect(JSON.stringify(reply.body)).toContain('The last day is before the first');
  const size = await plant.engineer.get(`/binder/size?${DATES}`);
  expect(size).toMatchObject({ pours: 1, tickets: 1, labRecords: 4 });
  expect(() => refuseTooLarge({ ...size, pours: MAX_BINDER_POURS + 1 })).toThrow('at most 1,500');
  expect(() => refuseTooLarge({ ...size, tickets: MAX_BINDER_ENTRIES })).toThrow('fewer days');
});
