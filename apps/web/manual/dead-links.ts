import fs from 'node:fs';
import path from 'node:path';
import { anchorsOf, type Manual } from './read-page';
import { type Target, targetOf } from './sources';

function faultOf({ root, pages }: Manual, { file, anchor }: Target): string | undefined {
  if (file.startsWith('..') || !fs.existsSync(path.join(root, file))) return 'no such file';
  const page = pages.get(file);
  if (page && anchor && !anchorsOf(page).includes(anchor)) return 'no such heading';
  return undefined;
}

/** Each link or picture that leads nowhere. Those to other sites are not followed. */
export function deadLinks(manual: Manual): string[] {
  return [...manual.pages.values()].flatMap(({ file, links }) =>
    links.flatMap(({ href }) => {
      const target = targetOf(file, href);
      const fault = target && faultOf(manual, target);
      return fault ? [`${file} links to ${href}: ${fault}`] : [];
    }),
  );
}
