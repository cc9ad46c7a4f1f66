// The manual's script. It runs before a page is drawn, so that Help never flashes the contents.
import { HELP_PAGES } from './help-pages';
import { showSearch } from './show-search';
import { rememberWayBack, wayBack } from './way-back';

/** The app's `HelpLink` opens the contents page, with its screen and address after the `#`. */
function followHelpLink(): void {
  const asked = new URLSearchParams(location.hash.slice(1));
  const from = asked.get('from');
  if (!from) return;
  rememberWayBack(from);
  const page = HELP_PAGES[asked.get('screen') ?? ''];
  if (page) location.replace(`/manual/${page}.html`);
}

followHelpLink();

document.addEventListener('DOMContentLoaded', () => {
  document.getElementById('way-back')?.setAttribute('href', wayBack());
  document.getElementById('print-page')?.addEventListener('click', () => print());
  const query = new URLSearchParams(location.search).get('search')?.trim();
  if (query) void showSearch(query);
});
