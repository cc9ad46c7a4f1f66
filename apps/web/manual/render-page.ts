import { APPLY_THEME } from '../src/shell/theme';
import { escapeHtml } from './html';
import type { Manual, Page } from './read-page';
import { renderText } from './render-text';
import { CONTENTS } from './sources';

/** `appStyles` are the addresses of the app's stylesheets, which hold its colors and its font. */
export function renderPage(manual: Manual, page: Page, appStyles: string[]): string {
  const styles = [...appStyles, '/manual/manual.css'];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="#151b23">
<title>${escapeHtml(page.title)} · Castbook</title>
<link rel="icon" href="/icon.svg">
<script>${APPLY_THEME}</script>
<script src="/manual/manual.js"></script>
${styles.map((href) => `<link rel="stylesheet" href="${href}">`).join('\n')}
</head>
<body>
<header>
<a id="way-back" href="/"><img src="/icon.svg" alt="">Back to Castbook</a>
<a href="/manual/">Contents</a>
<button id="print-page" type="button">Print</button>
<form role="search" action="/manual/">
<input type="search" name="search" aria-label="Search the manual" placeholder="Search the manual" required>
<button>Search</button>
</form>
</header>
<main${page.file === CONTENTS ? ' class="contents-page"' : ''}>
${renderText(manual, page)}</main>
</body>
</html>
`;
}
