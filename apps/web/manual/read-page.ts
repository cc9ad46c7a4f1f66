import { marked, type MarkedToken, type Token, type Tokens } from 'marked';
import fs from 'node:fs';
import path from 'node:path';
import { sourcesIn } from './sources';

export interface Heading {
  depth: number;
  text: string;
  anchor: string;
}

export interface Page {
  file: string;
  title: string;
  tokens: Token[];
  headings: Map<Token, Heading>;
  links: (Tokens.Link | Tokens.Image)[];
}

export interface Manual {
  root: string;
  pages: Map<string, Page>;
}

function plainText(token: Token): string {
  if (token.type === 'html' || token.type === 'image') return '';
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? token.text : '';
}

/** By GitHub's rule, so that one link works there and here. */
function anchorFor(text: string, taken: string[]): string {
  const slug = text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let repeat = 1; taken.includes(anchor); repeat++) anchor = `${slug}-${repeat}`;
  return anchor;
}

export function anchorsOf({ headings }: Pick<Page, 'headings'>): string[] {
  return [...headings.values()].map(({ anchor }) => anchor);
}

function readPage(root: string, file: string): Page {
  const tokens = marked.lexer(fs.readFileSync(path.join(root, file), 'utf8'));
  const headings: Page['headings'] = new Map();
  const links: Page['links'] = [];
  marked.walkTokens(tokens, (each) => {
    const token = each as MarkedToken;
    if (token.type === 'link' || token.type === 'image') links.push(token);
    if (token.type !== 'heading') return;
    const text = plainText(token);
    const anchor = anchorFor(text, anchorsOf({ headings }));
    headings.set(token, { depth: token.depth, text, anchor });
  });
  const [first] = headings.values();
  return { file, title: first?.text ?? file, tokens, headings, links };
}

export function readManual(root: string): Manual {
  return { root, pages: new Map(sourcesIn(root).map((file) => [file, readPage(root, file)])) };
}

export function pagesUnder({ pages }: Manual, folder: string): Page[] {
  return [...pages.values()].filter(({ file }) => file.startsWith(`${folder}/`));
}
