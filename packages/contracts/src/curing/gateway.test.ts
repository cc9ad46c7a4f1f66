import { parse } from '../fields';
import { gatewayMappingSchema, readGatewayMessage } from './gateway';

const AT = '2026-03-07T23:10:00.123Z';
const TO_THE_NANOSECOND = '2026-03-07T23:10:00.123456789+00:00';
const probes = [
  { field: 'TempC1', label: 'live' },
  { field: 'TempC2', label: 'dead' },
  { field: 'TempC3', label: 'spare' },
];

function read(message: unknown, mapping: object, topic?: string) {
  const whole = parse(gatewayMappingSchema, { unit: 'C', probes, ...mapping });
  return readGatewayMessage(message, whole, topic).map(({ sensor, at, temperature }) => [
    sensor,
    at,
    temperature.value,
  ]);
}

test.each([
  [
    'chirpstack',
    {
      time: TO_THE_NANOSECOND,
      deviceInfo: { deviceName: 'bed-1' },
      object: { TempC1: 20, TempC2: '0', TempC3: 'NULL', BatV: 3.6 },
    },
  ],
  [
    'things-stack',
    {
      end_device_ids: { device_id: 'bed-1' },
      received_at: '2026-03-07T23:10:01Z',
      uplink_message: {
        received_at: TO_THE_NANOSECOND,
        decoded_payload: { TempC1: 20, TempC2: 0 },
      },
    },
  ],
])('an uplink of %s gives a reading for each probe, and a join gives none', (gateway, uplink) => {
  expect(read(uplink, { gateway })).toEqual([
    ['bed-1 live', AT, 68],
    ['bed-1 dead', AT, 32],
  ]);
  expect(read({ time: AT, devAddr: '00189440' }, { gateway })).toEqual([]);
});

describe('any JSON', () => {
  const mapping = { gateway: 'json', unit: 'F', probes: [{ field: 'data.0.value' }] };
  const data = [{ value: 71.5 }];

  test('is read by the fields that are named, or by its topic and a usual name for the time', () => {
    const named = { ...mapping, deviceField: 'node.id', timeField: 'seen' };
    expect(read([{ node: { id: 7 }, seen: AT, data }], named)).toEqual([['7', AT, 71.5]]);
    expect(read({ ts: Date.parse(AT), data }, mapping, 'TC-1')).toEqual([['TC-1', AT, 71.5]]);
  });

  test.each([
    ['seen', { data }, { timeField: 'seen' }],
    ['node', { data }, { deviceField: 'node' }],
    ['data.0.value', { data: [{ value: 'open circuit' }] }, {}],
    ['probes', { data }, { probes: [{ field: 'a' }, { field: 'b' }] }],
  ])('is refused for its %s', (field, message, more) => {
    expect(() => read(message, { ...mapping, ...more }, 'TC-1')).toThrow(
      expect.objectContaining({ field }),
    );
  });
});
