import { evaluateGate, lineOf } from '@castbook/records';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { Client } from '../../../test/client';
import { importSheet } from '../../../test/spreadsheets';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant({ timeZone: 'UTC' });

let sandId: string;
beforeAll(async () => {
  sandId = await plant.engineer.add('stockpile', {
    name: 'Sand',
    grading: 'fine',
    absorption: '1%',
  });
  const masses = { stockpileId: sandId, wetMass: '1030 g', dryMass: '1000 g' };
  await plant.technician.add('moisture-test', masses, { measuredAt: hoursAgo(3) });
});

/** Pours of one new mix, all placed an hour ago. */
async function placed(count: number) {
  const proportions = {
    volume: '1 yd3',
    cementitiousMaterials: [{ kind: 'cement', weight: '700 lb' }],
    aggregates: [{ stockpileId: sandId, weight: '3000 lb' }],
    water: '32 gal',
  };
  const mix = unique('Gray');
  const { pourId, mixId } = await planPour(plant, { mix: { name: mix, proportions } });
  const pourIds = [pourId];
  if (count > 1) pourIds.push((await planPour(plant, { pour: { mixId } })).pourId);
  for (const id of pourIds) {
    await plant.technician.add(
      'placing',
      { alreadyDone: true },
      { pourId: id, measuredAt: hoursAgo(1) },
    );
  }
  return { mix, pourIds };
}

const ticketOf = (mix: string, cement = '700 lb', name = 'Cement') => ({
  ticket: unique('T'),
  batchedAt: hoursAgo(1),
  mix,
  volume: '1 yd3',
  materials: [
    { name, actual: cement },
    { name: 'Sand', actual: '3060 lb' },
    { name: 'Water', actual: '24 gal' },
  ],
});
const send = (ticket) => plant.technician.ok('POST', '/batch-tickets', ticket);
const answer = (id, body) => plant.technician.ok('POST', `/batch-tickets/${id}/answers`, body);
const waiting = async () => (await plant.technician.get('/batch-tickets/waiting')).first;

it('records a batch computer’s ticket once, though two copies come together', async () => {
  const { mix, pourIds } = await placed(1);
  const { token } = await plant.technician.ok('POST', '/account/tokens', {
    name: 'Batch',
    role: 'technician',
  });
  const post = (ticket) =>
    new Client(plant.server.url).send('POST', '/batch-tickets', ticket, {
      authorization: `Bearer ${token}`,
    });
  const ticket = ticketOf(mix);
  const replies = (await Promise.all([post(ticket), post(ticket)])).map(({ body }) => body);
  const recorded = {
    status: 'recorded',
    verdict: 'pass',
    loads: [{ pourId: pourIds[0], loadNumber: 1 }],
  };
  expect(replies).toMatchObject([recorded, recorded]);
  expect(replies.map(({ isRepeat }) => isRepeat).sort()).toEqual([false, true]);
  expect((await post(ticketOf(mix, '700'))).body.error.field).toBe('materials.0.actual');

  const other = await send({ ...ticketOf(mix, '650 lb'), ticket: ticket.ticket });
  expect(other).toMatchObject({ status: 'waiting', verdict: 'fail' });
  const placements = [{ pourId: pourIds[0], loadNumber: 1 }];
  expect(await answer((await waiting())[0].id, { placements })).toMatchObject({ verdict: 'fail' });
  const { items } = await plant.technician.get('/batch-tickets');
  expect(items).toMatchObject([{ ticket: ticket.ticket, verdict: 'fail' }]);
});

it('keeps a bad ticket that is in doubt until a person gives its pours', async () => {
  const { mix, pourIds } = await placed(2);
  const ticket = ticketOf(mix, '650 lb');
  await send(ticket);
  expect(await send(ticket)).toMatchObject({ status: 'waiting', isRepeat: true, verdict: 'fail' });
  expect((await plant.technician.get('/batch-tickets/waiting')).count).toBe(1);

  const [{ id }] = await waiting();
  const { loads } = await answer(id, { placements: pourIds.map((pourId) => ({ pourId })) });
  expect(loads).toMatchObject(pourIds.map((pourId) => ({ pourId, verdict: 'fail' })));
  expect(await send(ticket)).toMatchObject({ status: 'recorded', isRepeat: true });
  expect(await waiting()).toEqual([]);
});

it.each([
  ['another pour', []],
  ['no pour', [expect.stringContaining('set aside')]],
])(
  'a piece cannot ship while a bad ticket may be its own, until it goes to %s',
  async (where, notes) => {
    const { mix, pourIds } = await placed(2);
    const [pourId, otherId] = pourIds;
    const [piece] = lineOf(await plant.technician.file(pourId));
    const waitsForTicket = async () => {
      const { conditions } = evaluateGate(await plant.technician.file(pourId), {
        gate: 'ship',
        pieceId: piece.id,
        at: hoursAgo(0),
      });
      return conditions.some(({ key, verdict }) => key.startsWith('ticket:') && verdict !== 'pass');
    };
    await send(ticketOf(mix));
    expect(await waitsForTicket()).toBe(false);
    await answer((await waiting())[0].id, { placements: [{ pourId }] });

    await send(ticketOf(mix, '650 lb'));
    expect(await waitsForTicket()).toBe(true);
    const given =
      where === 'no pour'
        ? { noPour: { reason: 'Dumped' } }
        : { placements: [{ pourId: otherId }] };
    await answer((await waiting())[0].id, given);
    expect(await waitsForTicket()).toBe(false);
    const conclusion = await plant.engineer.get(`/pieces/${piece.id}/conclusion`);
    expect(
      conclusion.notes.map(({ title }) => title).filter((title) => title.startsWith('Ticket')),
    ).toEqual(notes);
  },
);

it('learns a material’s other name, and a mix that is for no pour', async () => {
  const { mix } = await placed(1);
  await send(ticketOf(mix, '700 lb', 'CEM1'));
  await send(ticketOf(mix, '701 lb', 'CEM1'));
  await answer((await waiting())[0].id, { readAs: [{ sent: 'CEM1', name: 'Cement' }] });
  expect(await send(ticketOf(mix, '702 lb', 'CEM1'))).toMatchObject({ loads: [{ loadNumber: 3 }] });

  await send(ticketOf('Pavers'));
  await send(ticketOf('Pavers'));
  await answer((await waiting())[0].id, { noPour: { reason: 'Pavers', wholeMix: true } });
  expect(await send(ticketOf('Pavers'))).toMatchObject({ status: 'no-pour' });
  expect(await waiting()).toEqual([]);
  const { items } = await plant.technician.get('/batch-tickets');
  expect(items.filter(({ noPourReason }) => noPourReason === 'Pavers')).toHaveLength(3);
});

it('imports an export, asks about a ticket in doubt, and remembers the columns', async () => {
  const [sure, unsure] = [await placed(1), await placed(2)];
  const row = (ticket, mix) => `${ticket},${hoursAgo(1)},${mix},1,700,699,3060,200`;
  const headings = 'Ticket,Date,Mix,Size,C1 Target,C1 Actual,Sand (lb),Water (lb)';
  const file = [headings, row('I1', sure.mix), row('I2', unsure.mix)];
  const run = (name, lines, request?) => importSheet(plant.technician, name, lines, request);
  const answers = {
    columns: { 'actual-cement': 5 },
    units: { 'actual-cement': 'lbm', volume: 'yd3' },
  };
  const { preview, choices, outcomes } = await run('batch-tickets/dry-run', file, answers);
  expect(preview.first.map(({ cells }) => cells.slice(4, 6))).toEqual([
    ['1', 'Pass'],
    ['', 'Pass'],
  ]);
  expect(JSON.stringify(outcomes)).toMatch(/Sand.* takes .*2%/);

  const [{ key, options }] = choices;
  await run('batch-tickets', file, { ...answers, choices: { [key]: options[0].value } });
  const next = [...file, row('I3', sure.mix)];
  expect((await run('batch-tickets/dry-run', next, { memory: 'replace' })).questions).not.toEqual(
    [],
  );
  expect(await run('batch-tickets', next)).toMatchObject({ added: 1, repeated: 2, choices: [] });
});

it('imports a row to a material, and its own template', async () => {
  const { mix } = await placed(1);
  const file = [
    'Ticket,Date,Mix,Volume (yd3),Material,Target,Actual,Unit,Moisture %',
    `L1,${hoursAgo(1)},${mix},1,Cement,700,698,lb,`,
    ',,,,Sand,3090,3088,lb,3',
    ',,,,Water,21,20.5,gal,',
  ];
  const dryRun = (lines, request?) =>
    importSheet(plant.technician, 'batch-tickets/dry-run', lines, request);
  const { preview } = await dryRun(file, { blankCells: 'as-above' });
  expect(preview.first).toMatchObject([{ cells: expect.arrayContaining(['Pass', '698 lb']) }]);

  const { bytes } = await plant.technician.send('GET', '/imports/batch-tickets/template');
  expect(await dryRun(bytes)).toMatchObject({ questions: [], faults: { count: 0 }, added: 1 });
});

it('remembers for another import only when a request asks it to', async () => {
  const run = (action, request) =>
    importSheet(plant.technician, action, ['Tag,Heat,Size', `${unique('PK')},H1,0.6`], request);
  await run('strand-packs', { memory: 'use', columns: { name: 0 } });
  expect((await run('strand-packs/dry-run', { memory: 'use' })).questions).toEqual([]);
  expect((await run('strand-packs/dry-run', {})).questions).not.toEqual([]);
});
