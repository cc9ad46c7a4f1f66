import { loginIn } from './open-id-login';

const entra = (tenant: string) => `https://login.microsoftonline.com/${tenant}/v2.0`;
const COMPANY = entra('11111111-2222-3333-4444-555555555555');
const MEMBER = { email: 'typed@plant.test', preferred_username: 'Lab@plant.test' };
const GUEST = { ...MEMBER, idp: 'live.com' };

test.each([
  ["a member of the company's Entra directory", COMPANY, MEMBER, 'lab@plant.test'],
  ['a guest there', COMPANY, GUEST, undefined],
  ['a guest whose domain is verified', COMPANY, { ...GUEST, xms_edov: true }, 'typed@plant.test'],
  [
    'a personal Microsoft account',
    entra('9188040d-6c67-4c5b-b112-36a304b66dad'),
    MEMBER,
    undefined,
  ],
  ["any company's directory", entra('common'), MEMBER, undefined],
  ['another provider', 'https://id.plant.test', { ...MEMBER, xms_edov: true }, undefined],
])('the login of %s', (_who, issuer, claims, login) => {
  expect(loginIn(claims, { issuer })).toBe(login);
});
