/// <reference lib="dom" />

import type { Verdict } from '@castbook/engine';

type Child = Node | string | undefined | false;

/** Strings become text nodes, so nothing in a bundle can become markup. */
export function element(tagAndClass: string, ...children: (Child | Child[])[]): HTMLElement {
  const [tag = 'div', className] = tagAndClass.split('.');
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.flat().filter((child) => child !== undefined && child !== false));
  return made;
}

export function facts(rows: [string, Child][]): HTMLElement {
  return element(
    'dl',
    rows.map(([label, value]) => element('div', element('dt', label), element('dd', value))),
  );
}

/** Its contents are made when it is first opened, so a project of any size shows at once. */
export function fold(summary: Child[], contents: () => Child[]): HTMLElement {
  const details = element('details', element('summary', summary));
  details.addEventListener('toggle', () => details.append(element('div.inside', contents())), {
    once: true,
  });
  return details;
}

export function table(
  headings: string[],
  rows: (Node | string | undefined)[][],
): HTMLElement | false {
  const head = element(
    'tr',
    headings.map((heading) => element('th', heading)),
  );
  const body = rows.map((cells) =>
    element(
      'tr',
      cells.map((cell) => element('td', cell)),
    ),
  );
  return rows.length > 0 && element('table', head, body);
}

const VERDICT_SIGNS = { pass: '✔', fail: '✘', incomplete: '◌' };

export function verdictMark(verdict: Verdict, words: string): HTMLElement {
  return element(`b.${verdict}`, `${VERDICT_SIGNS[verdict]} ${words}`);
}
