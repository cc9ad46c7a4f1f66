import { StaleWhileRevalidate } from 'serwist';

/** All of the manual's text is installed as one file. A picture is kept once it has been seen. */
export function serveManual(serwist) {
  serwist.registerCapture(
    ({ url }) => /^\/manual\/(.+\.html)?$/.test(url.pathname),
    async ({ url, request }) => {
      const pages = await (await serwist.matchPrecache('/manual/pages.json'))?.json();
      const html = pages?.[url.pathname];
      if (!html) return fetch(request);
      return new Response(html, { headers: await headersOfPages(serwist) });
    },
  );
  serwist.registerCapture(
    ({ url }) => url.pathname.startsWith('/manual/images/'),
    new StaleWhileRevalidate({ cacheName: 'manual-pictures' }),
  );
}

/** The type and the security policy that the server sends with any page. */
async function headersOfPages(serwist) {
  const headers = new Headers((await serwist.matchPrecache('/index.html'))?.headers);
  for (const name of ['Content-Length', 'Content-Encoding', 'ETag']) headers.delete(name);
  headers.set('Content-Type', 'text/html; charset=utf-8');
  return headers;
}
