import http from 'node:http';
import net from 'node:net';
import { pipeline } from 'node:stream';

const HOST = '127.0.0.1';
const ignore = () => undefined;

/** One address for the API and for `next dev`, as there is one in production. */
export function createDevProxy({ apiPort, webPort }) {
  const server = http.createServer((request, response) => {
    const { url: path, method, headers } = request;
    const port = path.startsWith('/api/') ? apiPort : webPort;
    const forwarded = http.request({ host: HOST, port, path, method, headers }, (answer) => {
      response.writeHead(answer.statusCode, answer.headers).flushHeaders();
      pipeline(answer, response, ignore);
    });
    forwarded.on('error', () => {
      if (!response.headersSent) response.writeHead(503, { Refresh: '1' });
      response.end('Castbook is starting.');
    });
    request.pipe(forwarded);
  });

  // Next sends its hot reloads over a WebSocket.
  server.on('upgrade', (request, socket, head) => {
    const upstream = net.connect(webPort, HOST);
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}`);
    upstream.write([`GET ${request.url} HTTP/1.1`, ...headers, '', ''].join('\r\n'));
    upstream.write(head);
    pipeline(socket, upstream, socket, ignore);
  });
  return server;
}
