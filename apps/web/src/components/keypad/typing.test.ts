import { parseQuantity, withUnit } from '@castbook/engine';
import fc from 'fast-check';
import * as keys from './typing';

function press(text: string, key: string): string {
  if (key.includes('/')) return keys.withFraction(text, key);
  const named = {
    '.': keys.withPoint,
    ft: keys.withFeet,
    '±': keys.withOtherSign,
    '⌫': keys.withoutLast,
  };
  return named[key as keyof typeof named]?.(text) ?? keys.withDigit(text, key);
}

test.each([
  ['', '3 1 1/4', '31 1/4'],
  ['', '3 1 1/4 3/8', '31 3/8'],
  ['', '3 1 1/4 5', '31 1/4'],
  ['', '3 1 1/4 ⌫', '31'],
  ['', '1 2 0 ft 6 1/2', "120'-6 1/2"],
  ['', '1 2 0 ft 1/2', "120'-0 1/2"],
  ['', '1 2 0 ft 6 ⌫', "120'"],
  ['', '± 3/16', '-3/16'],
  ['', '. 5 . 0', '0.50'],
  ['31 1/4 in', '1/2', '31 1/2 in'],
  ['795 mm', '. 5', '795.5 mm'],
  ['2400 kg/m3', '⌫', '2400'],
])('"%s" and the keys %s give %s', (text, pressed, expected) => {
  expect(pressed.split(' ').reduce(press, text)).toBe(expected);
});

test('any tape reading is read back as it was keyed', () => {
  const reading = fc.tuple(fc.nat(400), fc.nat(11), fc.integer({ min: 1, max: 15 }));
  fc.assert(
    fc.property(reading, ([feet, inches, sixteenths]) => {
      const pressed = [...String(feet), 'ft', ...String(inches), keys.SIXTEENTHS[sixteenths - 1]!];
      const { value } = parseQuantity(withUnit(pressed.reduce(press, ''), 'ft'), 'ft');
      expect(value).toBe(feet * 12 + inches + sixteenths / 16);
    }),
    { seed: 4 },
  );
});
