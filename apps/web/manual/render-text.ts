import { Parser, Renderer, type Tokens } from 'marked';
import { escapeHtml, linkList } from './html';
import { type Manual, type Page, pagesUnder } from './read-page';
import { addressOf, CONTENTS, targetOf } from './sources';

/** A list of the page's sections helps only where there are several. */
const SECTIONS_WORTH_LISTING = 3;

class PageRenderer extends Renderer {
  constructor(
    private readonly manual: Manual,
    private readonly page: Page,
  ) {
    super();
  }

  override heading(token: Tokens.Heading): string {
    const { depth, tokens } = token;
    const id = this.page.headings.get(token)?.anchor;
    const before = token === this.sections()[0]?.[0] ? this.sectionList() : '';
    return `${before}<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  }

  override link(token: Tokens.Link): string {
    const target = targetOf(this.page.file, token.href);
    if (!target) return super.link(token);
    const { file, anchor } = target;
    if (this.manual.pages.has(file)) {
      return super.link({ ...token, href: addressOf(file) + (anchor && `#${anchor}`) });
    }

    const words = this.parser.parseInline(token.tokens);
    const inFolder = this.page.file === CONTENTS ? pagesUnder(this.manual, file) : [];
    if (inFolder.length > 0) {
      const links = inFolder.map((page) => ({ href: addressOf(page.file), text: page.title }));
      return words + linkList(links);
    }
    return `${words} (<code>${escapeHtml(file)}</code> in Castbook’s source code)`;
  }

  override image(token: Tokens.Image): string {
    const target = targetOf(this.page.file, token.href);
    return super.image(target ? { ...token, href: addressOf(target.file) } : token);
  }

  /** A wide table scrolls in a frame of its own, which the keyboard must be able to reach. */
  override table(token: Tokens.Table): string {
    return `<div class="table-frame" tabindex="0">${super.table(token)}</div>\n`;
  }

  private sections() {
    return [...this.page.headings].filter(([, { depth }]) => depth === 2);
  }

  private sectionList(): string {
    const links = this.sections().map(([, { anchor, text }]) => ({ href: `#${anchor}`, text }));
    if (links.length < SECTIONS_WORTH_LISTING || this.page.file === CONTENTS) return '';
    return `<nav aria-label="On this page"><p>On this page</p>${linkList(links)}</nav>\n`;
  }
}

/** A page's Markdown as HTML. On the contents page, a link to a folder lists the folder's pages. */
export function renderText(manual: Manual, page: Page): string {
  return Parser.parse(page.tokens, { gfm: true, renderer: new PageRenderer(manual, page) });
}
