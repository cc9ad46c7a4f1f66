import { search, type Section } from './search';

/** These are searched apart, so that they never crowd out what a technician is looking for. */
const FOR_PROGRAMMERS = /^\/manual\/(programmers\/|about\/|(api|architecture|performance)\.html)/;

function sectionsOf(address: string, html: string): Section[] {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const pageTitle = page.querySelector('h1')?.textContent ?? '';
  const sections: Section[] = [];
  for (const block of page.querySelectorAll('main > :not(nav)')) {
    const words = (block.textContent ?? '').replace(/\s+/g, ' ');
    const current = sections.at(-1);
    if (block.matches('h1, h2, h3')) {
      sections.push({ href: `${address}#${block.id}`, pageTitle, heading: words, text: '' });
    } else if (current) current.text += `${words} `;
  }
  return sections;
}

async function loadSections(): Promise<Section[]> {
  const pages: Record<string, string> = await (await fetch('/manual/pages.json')).json();
  return Object.entries(pages)
    .filter(([address]) => address !== '/manual/')
    .flatMap(([address, html]) => sectionsOf(address, html));
}

function element(name: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function result({ href, pageTitle, heading, text }: Section): HTMLElement {
  const link = element('a', heading === pageTitle ? heading : `${pageTitle}: ${heading}`);
  link.setAttribute('href', href);
  return element('p', link, element('br'), text);
}

function results(sections: Section[], query: string): HTMLElement[] {
  const isTechnical = ({ href }: Section): boolean => FOR_PROGRAMMERS.test(href);
  const forUsers = sections.filter((section) => !isTechnical(section));
  const found = search(forUsers, query).map(result);
  const technical = search(sections.filter(isTechnical), query).map(result);
  if (technical.length > 0) found.push(element('h2', 'For programmers'), ...technical);
  if (found.length > 0) return found;
  return [element('p', 'No page has all of these words. Try fewer words, or open Contents.')];
}

export async function showSearch(query: string): Promise<void> {
  document.querySelector('input[name=search]')?.setAttribute('value', query);
  const main = element('main', element('h1', `Search for “${query}”`));
  document.querySelector('main')?.replaceWith(main);
  try {
    main.append(...results(await loadSections(), query));
  } catch {
    main.append(element('p', 'The server cannot be reached. Try again when you are in range.'));
  }
}
