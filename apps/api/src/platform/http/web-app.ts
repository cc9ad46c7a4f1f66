import path from 'node:path';
import compression from 'compression';
import express, { Router } from 'express';

/** Serves the exported app for every address outside `/api`. */
export function webApp(webRoot: string): Router {
  const forever = { immutable: true, maxAge: '1y' };
  return Router()
    .use((request, _response, next) =>
      next(request.path.startsWith('/api/') ? 'router' : undefined),
    )
    .use(compression())
    .use('/_next/static', express.static(path.join(webRoot, '_next/static'), forever))
    .use(express.static(webRoot))
    .use((_request, response) => response.status(404).sendFile('404.html', { root: webRoot }));
}
