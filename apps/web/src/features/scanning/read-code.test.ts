import fc from 'fast-check';
import { codeAtEndOf } from './read-code';

const ID = '0b8f5f0e-6c1d-4b58-9d0a-3e2f7a9c1b44';
const PIECE = `/piece/?id=${ID}`;
const CYLINDER = `/pour/cylinders/?id=${ID}&set=${ID}&cylinder=12`;

test.each([
  [`https://old-name.example:8443${PIECE}`, PIECE, 0],
  [`http://[::1]:3000${CYLINDER}`, CYLINDER, 0],
  [`castbook:${PIECE}`, PIECE, 0],
  [`HTTP://PLANT${CYLINDER.toUpperCase()}`, CYLINDER, 0],
  [`31 1/4http://plant${PIECE}`, PIECE, 6],
])('%s opens its screen on this server', (text, href, start) => {
  expect(codeAtEndOf(text)).toEqual({ href, start });
});

test.each([
  'https://elsewhere.example/',
  'castbook://elsewhere.example/',
  'javascript:alert(1)',
  `https://plant${PIECE}&next=//elsewhere.example`,
  `https://plant${PIECE.slice(0, -1)}`,
  'https://plant/api/v1/session',
  'PACK-48213',
])('%s is not a label', (text) => {
  expect(codeAtEndOf(text)).toBeUndefined();
});

test('whatever comes before a code, it stays on this site', () => {
  const staysHere = (before: string, host: string) => {
    expect(codeAtEndOf(`${before}https://${host}${PIECE}`)?.href).toBe(PIECE);
  };
  fc.assert(fc.property(fc.string(), fc.domain(), staysHere), { seed: 1 });
});
