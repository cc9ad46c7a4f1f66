import { at, cure, GOOD, logged, points, sensor } from '../../test/cures';
import { verdictOn } from '../../test/judging';

const STEAMED = [
  [0, 70],
  [4, 70],
  [6, 140],
  [12, 140],
];
const air = (name: string, corners: number[][], placement = 'air') => ({
  name,
  placement,
  readings: logged(corners),
});

function judgedWith(channels: object[], changes = {}) {
  const times = { heatStartedAt: at(4), releaseStrengthAt: at(11), ...changes };
  return cure(GOOD, { ...times, channels: [sensor(GOOD), ...channels] }, ['njdot-2019']);
}

function unmet({ checks }) {
  const found = checks.filter(({ verdict }) => verdict !== 'pass');
  return [...new Set(found.map(({ rule, verdict }) => `${verdict} ${rule}`))];
}

const beside = (corners: number[][], changes = {}) =>
  unmet(judgedWith([air('North', STEAMED), air('South', corners)], changes));

// prettier-ignore
test.each([
  ['is steamed as asked', STEAMED, []],
  ['lies on every limit', [[0, 50], [3, 90], [4, 90], [5.5, 150], [12, 90]], []],
  ['cools once the concrete is strong', [[0, 70], [4, 70], [6, 140], [11, 140], [12, 60]], []],
  ['is cold while it waits', [[0, 45], [4, 70], [6, 140], [12, 140]], ['fail curing.enclosure-before-heat']],
  ['is hot while it waits', [[0, 70], [4, 95], [6, 140], [12, 140]], ['fail curing.enclosure-before-heat']],
  ['rises 45 °F in an hour', [[0, 70], [4, 70], [5, 115], [12, 140]], ['fail curing.enclosure-rise']],
  ['reaches 155 °F', [[0, 70], [4, 70], [7, 155], [12, 140]], ['fail curing.enclosure-heated']],
  ['loses its steam', [[0, 70], [4, 70], [6, 120], [8, 85], [12, 120]], ['fail curing.enclosure-heated']],
  ['never gets warm', [[0, 70], [4, 70], [12, 85]], ['fail curing.enclosure-heated']],
])('air that %s', (_what, corners, expected) => {
  expect(beside(corners)).toEqual(expected);
});

test('a reading that wavers as it climbs past 90 °F is no dip', () => {
  const wavering = points([
    [5.02, 90.2],
    [5.04, 89.8],
    [5.06, 90.6],
  ]);
  const south = air('South', [
    [0, 70],
    [4, 70],
    [5, 89],
    [7, 140],
    [12, 140],
  ]);
  south.readings.push(...wavering);
  expect(unmet(judgedWith([air('North', STEAMED), south]))).toEqual([]);
});

test.each([
  [{ heatStartedAt: at(3.5), initialSetAt: at(4) }, 'fail'],
  [{ heatStartedAt: at(3.5), initialSetAt: at(3.5) }, 'pass'],
  [{ heatStartedAt: at(4), initialSetAt: at(5) }, 'pass'],
  [{ heatStartedAt: at(3.5), initialSetAt: undefined }, 'fail'],
  [{ placedAt: at(0.01), heatStartedAt: at(4), initialSetAt: at(5) }, 'pass'],
  [{ heatStartedAt: undefined }, 'incomplete'],
])('heat waits four hours or until initial set: %j is %s', (times, verdict) => {
  expect(verdictOn(judgedWith([], times), 'curing.heat-wait')).toBe(verdict);
});

describe('the places', () => {
  const BROKEN_OFF = [
    [0, 70],
    [4, 70],
  ];

  test('must be two, and the air outside is neither judged nor counted', () => {
    const channels = [
      air('North', STEAMED),
      air(
        'Yard',
        [
          [0, 20],
          [12, 20],
        ],
        'outside',
      ),
    ];
    expect(unmet(judgedWith(channels))).toEqual(['incomplete curing.enclosure-places']);
  });

  test('count only with no gap, and a record that broke off has not failed', () => {
    expect(beside(BROKEN_OFF)).toContain('incomplete curing.enclosure-places');
    expect(beside(BROKEN_OFF).join()).not.toContain('fail');
  });

  test('may lose one while two others cover the cure', () => {
    const channels = [air('North', STEAMED), air('Middle', BROKEN_OFF), air('South', STEAMED)];
    expect(unmet(judgedWith(channels))).toEqual([]);
  });

  test('are still judged after the sensors are said to be pulled out', () => {
    const hot = [
      [0, 70],
      [4, 70],
      [6, 140],
      [10, 160],
      [12, 140],
    ];
    expect(beside(hot, { pulledOutAt: at(6) })).toContain('fail curing.enclosure-heated');
  });
});

test('a cure without heat has no enclosure to judge', () => {
  const { checks } = judgedWith([], { heatCure: false, heatStartedAt: undefined });
  expect(checks.filter(({ rule }) => /enclosure|heat-wait/.test(rule))).toEqual([]);
});
