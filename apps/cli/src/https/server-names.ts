import os from 'node:os';

const OWN_NAMES = ['localhost', '127.0.0.1'];

/** Those of containers and virtual machines, which no tablet can reach. */
const INNER_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vEthernet)/;

export const HOST_NAME = /^[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)+$/;

function addresses(): string[] {
  return Object.entries(os.networkInterfaces())
    .filter(([name]) => !INNER_INTERFACE.test(name))
    .flatMap(([, each]) => each ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
    .filter((address) => !address.startsWith('169.254.'));
}

/**
 * What tablets may call this server, best first. A bare host name is left out: an authority for
 * "app" would be one for every site that ends in ".app".
 */
export function serverNames(given: string[]): string[] {
  const host = os.hostname().toLowerCase();
  const hostName = host.includes('.') ? host : `${host}.local`;
  const found = [...addresses(), ...(HOST_NAME.test(hostName) ? [hostName] : [])];
  return [...new Set([...given, ...found, ...OWN_NAMES])];
}
