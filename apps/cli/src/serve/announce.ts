import { X509Certificate } from 'node:crypto';
import type { HttpsConfig, RunningServer } from '@castbook/api';

interface Reach {
  https?: HttpsConfig;
  /** Nothing was asked for that lets another device in. */
  isPrivate: boolean;
}

export function announce(
  { url, secureUrl, setupLink }: RunningServer,
  { https, isPrivate }: Reach,
): void {
  console.log(`\nCastbook is running at ${url}`);
  if (isPrivate) console.log('Only this computer can open it. Add --lan to let tablets in.');
  if (secureUrl) console.log(`Tablets and other computers use ${secureUrl}`);
  if (https?.authority) {
    const { fingerprint256 } = new X509Certificate(https.authority);
    console.log('They must first trust its certificate: see Plant > Tablets. Its SHA-256 is');
    console.log(`  ${fingerprint256}`);
  }
  if (setupLink) console.log(`\nTo begin, open this one-time link:\n  ${setupLink}`);
  if (setupLink && secureUrl) {
    console.log(`From another computer:\n  ${setupLink.replace(url, secureUrl)}`);
  }
  console.log('\nPress Ctrl+C to stop.');
}
