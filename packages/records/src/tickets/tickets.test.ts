import { asTyped } from '@castbook/contracts';
import { formatPhrase } from '@castbook/engine';
import {
  Definitions,
  loadsOf,
  materialsOfPlant,
  optionsFor,
  placeTicket,
  planOf,
  readTicket,
  ticketEntry,
  withMoistureOfDay,
} from '..';
import { Plant } from '../../test/plant';

const at = (time: string, day = '02') => `2026-03-${day}T${time}:00.000Z`;

/** A plant at the end of its day, with two mixes and a way to send it tickets. */
function day() {
  const plant = new Plant();
  plant.waitUntil(at('12:00', '03'));
  const add = (kind, data, envelope?) => plant.enter('engineer', kind, data, envelope).id;
  const sand = add('stockpile', { name: 'Sand', grading: 'fine', absorption: '1%' });
  const proportions = {
    volume: '1 yd3',
    cementitiousMaterials: [{ kind: 'cement', name: 'Type III', weight: '700 lb' }],
    aggregates: [{ stockpileId: sand, weight: '3000 lb' }],
    water: '32 gal',
  };
  const [gray, white] = ['Gray', 'White'].map((name) =>
    add('mix', { name, unitWeight: '150 pcf', proportions }),
  );
  const definitions = new Definitions([sand, gray, white].map((id) => plant.definition(id)));
  const lists = { definitions, materials: materialsOfPlant(definitions), readAs: [] };
  const pourIds: string[] = [];
  const waiting: any[] = [];
  const files = () => pourIds.map((id) => plant.file(id));

  function pour(name: string, placedAt?: string, plan = {}) {
    const bedId = add('bed', { name, type: 'abutment', length: '400 ft' });
    const pourId = add('pour', { name, bedId, mixId: gray, plannedFor: '2026-03-02', ...plan });
    pourIds.push(pourId);
    if (placedAt) add('placing', { alreadyDone: true }, { pourId, measuredAt: placedAt });
    return pourId;
  }

  const read = (ticket: string, batchedAt: string, { cement = '700 lb', ...more }: any = {}) => {
    const materials = [
      { name: 'type-iii', actual: cement },
      { name: 'SAND', actual: '3000 lb', moisture: '0%' },
      { name: 'Water', actual: '31 gal' },
    ];
    return readTicket(
      { ticket, batchedAt, mix: 'gray', volume: '1 yd3', materials, ...more },
      lists,
    );
  };

  /** Gives the pours and loads, or the question. */
  function send(...args: Parameters<typeof read>): string {
    const ticket = read(...args);
    const placing = placeTicket(ticket, files(), waiting, plant.now);
    if ('repeats' in placing) return 'repeat';
    if ('question' in placing) {
      waiting.push(ticket);
      return formatPhrase(placing.question, { units: 'us', timeZone: 'UTC' });
    }
    const places = placing.placements.map((placement) => {
      const file = plant.file(placement.pourId);
      const { batch, ...entry } = ticketEntry(ticket, file, placement);
      add('batch', asTyped(batch), entry);
      return `${planOf(file).name} ${batch.loadNumber}${batch.faceMix ? ' face' : ''}`;
    });
    return places.join(', ');
  }

  const test = (pourId, loadNumber, measuredAt, more = {}) =>
    add('fresh-test', { loadNumber, slump: '5 in', ...more }, { pourId, measuredAt });
  return { plant, add, pour, read, send, test, files, white, sand, definitions };
}

describe('the pour', () => {
  test('two beds of one mix are told apart by time, and asked about between', () => {
    const { pour, send } = day();
    pour('A', at('07:00'));
    pour('B', at('10:00'));
    expect(send('1', at('06:50'))).toBe('A 1');
    expect(send('3', at('09:55'))).toBe('B 1');
    expect(send('2', at('08:20'))).toBe('It could be for pour A or B.');
    expect(send('4', at('15:00'))).toBe('No pour of Gray was being placed at that time.');
  });

  test('a pour with no placing takes its day’s tickets, and puts another pour’s in doubt', () => {
    const { pour, send } = day();
    pour('A');
    pour('Canceled', undefined, { cancelled: true });
    expect(send('1', at('07:00'))).toBe('A 1');
    pour('B', at('09:00'));
    expect(send('2', at('09:00'))).toBe('It could be for pour B or A.');
  });

  test('a long night pour goes on over midnight', () => {
    const { pour, send } = day();
    pour('A', at('22:00'));
    const times = [at('23:40'), at('00:15', '03'), at('00:50', '03')];
    expect(times.map((time, n) => send(`${n}`, time))).toEqual(['A 1', 'A 2', 'A 3']);
  });

  test('a face mix shares the numbering of its pour', () => {
    const { pour, send, white } = day();
    pour('A', at('07:00'), { faceMixId: white });
    expect(send('1', at('07:00'), { mix: white })).toBe('A 1 face');
    expect(send('2', at('07:30'))).toBe('A 2');
  });

  test('a ticket may name its pours, but not the wrong mix for them', () => {
    const { pour, send } = day();
    pour('A', at('07:00'));
    pour('B', at('07:10'));
    expect(send('1', at('07:00'), { pour: 'b' })).toBe('B 1');
    expect(send('2', at('07:20'), { pour: 'A + B' })).toBe('A 1, B 2');
    expect(send('2', at('07:20'), { pour: 'A + B' })).toBe('repeat');
    expect(send('1', at('07:00'), { pour: 'A' })).toMatch(/already on another pour/);
    expect(send('3', at('07:30'), { pour: 'A', mix: 'White' })).toMatch(/not planned with White/);
    expect(send('4', at('07:30'), { pour: 'C' })).toMatch(/cannot find/);
  });

  test('an unknown mix, an unknown material and a fast clock all wait', () => {
    const { pour, send, read, files } = day();
    pour('A', at('07:00'));
    expect(send('1', at('07:00'), { mix: 'Pavers' })).toBe('Castbook has no mix Pavers.');
    expect(optionsFor(read('1', at('07:00'), { mix: 'Pavers' }), files())).toHaveLength(1);
    const materials = [{ name: 'Fibers', actual: '3 lb' }];
    expect(send('2', at('07:00'), { materials })).toBe('Castbook has no material Fibers.');
    expect(send('3', at('13:00', '03'), { pour: 'A' })).toMatch(/in the future/);
  });
});

describe('the load', () => {
  test('a fresh test is joined when the count and the clock agree', () => {
    const { pour, send, test } = day();
    test(pour('A', at('07:00')), 2, at('07:25'));
    expect([send('1', at('07:00')), send('2', at('07:15'))]).toEqual(['A 1', 'A 2']);
  });

  test('a test from before the batch is of another load, and a late one is asked about', () => {
    const { pour, send, test } = day();
    const pourId = pour('A', at('07:00'));
    test(pourId, 1, at('07:00'));
    expect(send('2', at('07:30'))).toBe('A 2');
    test(pourId, 3, at('11:00'));
    expect(send('3', at('07:45'))).toBe('It is for pour A. Is it load 3, or another load?');
    expect(send('3', at('07:45'), { loadNumber: 3 })).toBe('A 3');
    expect(send('4', at('07:50'), { loadNumber: 3 })).toMatch(/do not fit/);
  });

  test('the count is not trusted behind a waiting ticket, or for a load that went back', () => {
    const behind = day();
    behind.test(behind.pour('A', at('07:00')), 1, at('07:20'));
    behind.send('1', at('07:00'), { mix: 'Grey' });
    expect(behind.send('2', at('07:15'))).toMatch(/Is it load 1/);

    const { pour, send, test } = day();
    test(pour('A', at('07:00')), 1, at('07:10'), { outcome: 'turned-away' });
    expect(send('1', at('07:00'))).toMatch(/Is it load 1/);
  });

  test('tickets in any order never share a load', () => {
    const { pour, send } = day();
    pour('A', at('07:00'));
    const loads = ['07:30', '07:00', '07:45', '07:15'].map((time) => send(time, at(time)));
    expect(loads).toEqual(['A 1', 'A 2', 'A 3', 'A 4']);
  });
});

describe('a ticket that Castbook has seen', () => {
  test('is recorded once, even after a correction, and other weights are asked about', () => {
    const { plant, add, pour, send } = day();
    const pourId = pour('A', at('07:00'));
    send('0412', at('07:00'));
    expect(send('412', at('07:00'))).toBe('repeat');
    expect(send('412', at('07:00'), { cement: '701 lb' })).toMatch(/with other figures/);
    const { id, body } = loadsOf(plant.file(pourId))[0].batches[0];
    const corrects = { recordId: id, reason: 'A short load' };
    add('batch', { ...asTyped(body.data), volume: '0.9 yd3' }, { pourId, corrects });
    expect(send('412', at('07:00'))).toBe('repeat');
  });

  test('completes the one that was typed in part, and keeps what was typed', () => {
    const { plant, add, pour, send } = day();
    pour('A', at('07:00'));
    const pourId = pour('B', at('07:00'));
    const typed = { loadNumber: 3, ticket: '9', cementitious: '700 lb', turnedAway: true };
    add('batch', typed, { pourId, measuredAt: at('09:00') });
    expect(send('9', at('07:00'))).toBe('B 3');
    expect(loadsOf(plant.file(pourId))).toMatchObject([
      { isTurnedAway: true, batches: [{ body: { judgement: { verdict: 'pass' } } }] },
    ]);
  });

  test('is another ticket on another day', () => {
    const { pour, send } = day();
    pour('A', at('07:00'));
    pour('B', at('07:00', '03'));
    expect([send('1', at('07:00')), send('1', at('07:00', '03'))]).toEqual(['A 1', 'B 1']);
  });
});

test('water is added up, a zero counts only for the mix’s own, and moisture is made free', () => {
  const materials = [
    { name: 'Cement', actual: '0 lb' },
    { name: 'Slag', actual: '0 lb' },
    { name: 'Sand', actual: '3100 lb', totalMoisture: '4.5%' },
    { name: 'Water', actual: '20 gal' },
    { name: 'Ice', actual: '83.4 lb' },
  ];
  expect(asTyped(day().read('1', at('07:00'), { materials }).batch)).toMatchObject({
    cementitiousMaterials: [{ kind: 'cement', weight: '0 lb' }],
    aggregates: [{ freeMoisture: '3.5%' }],
    addedWater: '30 gal',
  });
});

test('an aggregate with no moisture takes the last test before it that day', () => {
  const { plant, read, sand, definitions } = day();
  const tests: any[] = [
    ['1070 g', at('11:00')],
    ['1050 g', at('06:00')],
  ].map(([wetMass, measuredAt]) => {
    const data = { stockpileId: sand, wetMass, dryMass: '1000 g' };
    return plant.enter('technician', 'moisture-test', data, { measuredAt });
  });
  const { batch } = read('1', at('07:00'), { materials: [{ name: 'Sand', actual: '3100 lb' }] });
  const moistureAt = (time: string) =>
    withMoistureOfDay(batch, time, { tests, definitions, timeZone: 'UTC' }).batch.aggregates![0]
      .freeMoisture?.typed;
  const times = [at('05:00'), at('07:00'), at('12:00'), at('07:00', '03')];
  expect(times.map(moistureAt)).toEqual(['4%', '4%', '6%', undefined]);
});
