// An OpenID Connect provider on loopback. It is a process of its own because Jest cannot load it.
import { once } from 'node:events';
import http from 'node:http';
import Provider from 'oidc-provider';

const server = http.createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
process.send(issuer);
const [client] = await once(process, 'message');

const provider = new Provider(issuer, {
  clients: [client],
  pkce: { required: () => true },
  claims: { email: ['email', 'email_verified'] },
  // Its sign-in form takes any name, which is read here as "subject,email,verified".
  findAccount(_context, accountId) {
    const [, email, verified] = accountId.split(',');
    return {
      accountId,
      claims: () => ({ sub: accountId, email, email_verified: Boolean(verified) }),
    };
  },
});
server.on('request', provider.callback());
process.on('disconnect', () => process.exit());
process.send('ready');
