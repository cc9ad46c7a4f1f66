import net from 'node:net';
import readline from 'node:readline';

/** Just enough of SMTP, on loopback, to take messages and keep them. */
export async function startMailServer(acceptsToken: (token: string) => boolean = () => true) {
  const messages: { to: string; text: string }[] = [];
  const greetings: string[] = [];
  const signIns: string[] = [];
  const server = net.createServer((socket) => {
    let to = '';
    let lines: string[] | undefined;
    socket.on('error', () => undefined).write('220 test\r\n');
    readline.createInterface(socket).on('line', (line) => {
      if (lines && line !== '.') return void lines.push(line);
      if (lines) messages.push({ to, text: lines.join('\n') });
      if (line.startsWith('EHLO ')) {
        greetings.push(line);
        return void socket.write('250-test\r\n250 AUTH PLAIN XOAUTH2\r\n');
      }
      if (line.startsWith('AUTH ')) {
        const signIn = Buffer.from(line.split(' ')[2], 'base64').toString();
        signIns.push(signIn);
        const isAccepted = acceptsToken(/Bearer ([\w-]+)/.exec(signIn)?.[1] ?? '');
        return void socket.write(
          isAccepted ? '235 2.7.0 ok\r\n' : '535 5.7.3 Authentication unsuccessful\r\n',
        );
      }
      to = /^RCPT TO:<(.*)>/.exec(line)?.[1] ?? to;
      lines = line === 'DATA' ? [] : undefined;
      socket.write(lines ? '354 go on\r\n' : '250 ok\r\n');
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    messages,
    greetings,
    signIns,
    port: (server.address() as net.AddressInfo).port,
    close: () => server.close(),
  };
}
