import canonicalize from 'canonicalize';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { canonicalJson } from './canonical-json';
import { portableSha256 } from './hashing';

const SEEDED = { seed: 8785, numRuns: 200 };

describe('canonicalJson', () => {
  test('writes the example of RFC 8785, section 3.2.2', () => {
    const input = String.raw`{
      "numbers": [333333333.33333329, 1E30, 4.50, 2e-3, 0.000000000000000000000000001],
      "string": "\u20ac$\u000F\u000aA'\u0042\u0022\u005c\\\"\/",
      "literals": [null, true, false]
    }`;
    expect(canonicalJson(JSON.parse(input))).toBe(
      '{"literals":[null,true,false],"numbers":[333333333.3333333,1e+30,4.5,0.002,1e-27],' +
        String.raw`"string":"€$\u000f\nA'B\"\\\\\"/"}`,
    );
  });

  test('sorts keys by UTF-16 code unit, as in section 3.2.3', () => {
    const sorted = ['\r', '1', '\u0080', '\u00f6', '\u20ac', '\ud83d\ude00', '\ufb33'];
    const value = Object.fromEntries(sorted.toReversed().map((key) => [key, 0]));
    expect(canonicalJson(value)).toBe(`{${sorted.map((key) => `${JSON.stringify(key)}:0`)}}`);
  });

  test.each([
    ['0000000000000000', '0'],
    ['8000000000000000', '0'],
    ['0000000000000001', '5e-324'],
    ['7fefffffffffffff', '1.7976931348623157e+308'],
    ['4340000000000000', '9007199254740992'],
    ['4430000000000000', '295147905179352830000'],
    ['44b52d02c7e14af6', '1e+23'],
    ['444b1ae4d6e2ef50', '1e+21'],
    ['3eb0c6f7a0b5ed8d', '0.000001'],
  ])('writes the double %s as %s, as in appendix B', (bits, text) => {
    expect(canonicalJson(Buffer.from(bits, 'hex').readDoubleBE())).toBe(text);
  });

  test.each([NaN, Infinity, undefined])('refuses %s', (value) => {
    expect(() => canonicalJson(value)).toThrow();
  });

  test('is unchanged by a trip through JSON, as to the database and back', () => {
    const value = fc.object({ values: [fc.jsonValue(), fc.constant(undefined)] });
    fc.assert(
      fc.property(value, (each) => {
        expect(canonicalJson(JSON.parse(JSON.stringify(each)))).toBe(canonicalJson(each));
      }),
      SEEDED,
    );
  });

  test('stays right past the number of shapes that it remembers', () => {
    const many = Array.from({ length: 12_000 }, (_, n) => ({ z: n, [`key ${n}`]: { b: 1, a: 2 } }));
    expect(canonicalJson(many)).toBe(canonicalize(many));
  });

  test('agrees with the reference library', () => {
    const leaves = [
      fc.jsonValue(),
      fc.string({ unit: 'binary' }),
      fc.date(),
      fc.constant(undefined),
    ];
    const key = fc.string({ unit: 'binary-ascii' });
    fc.assert(
      fc.property(fc.object({ key, values: leaves }), (value) => {
        expect(canonicalJson(value)).toBe(canonicalize(value));
      }),
      SEEDED,
    );
  });

  test('does not depend on the order of keys', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (value) => {
        const reversed = Object.fromEntries(Object.entries(value).reverse());
        expect(canonicalJson(reversed)).toBe(canonicalJson(value));
      }),
      SEEDED,
    );
  });
});

test("portableSha256 agrees with Node's on any text or bytes", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array()), (data) => {
      expect(portableSha256(data)).toBe(createHash('sha256').update(data).digest('hex'));
    }),
    SEEDED,
  );
});
