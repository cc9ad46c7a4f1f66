/* global self */
import { Serwist } from 'serwist';
import { serveManual } from './manual.mjs';

// Only the app's own files are kept here. Requests to the API never pass through a cache.
const serwist = new Serwist({
  precacheEntries: self.__SW_MANIFEST,
  precacheOptions: {
    // Ids travel in the query, so every deep link is one of the exported pages.
    ignoreURLParametersMatching: [/.*/],
    cleanupOutdatedCaches: true,
    concurrency: 4,
  },
  // A new version waits to be asked, so that no page changes under a technician's hands.
  skipWaiting: false,
  clientsClaim: true,
});

serveManual(serwist);
serwist.addEventListeners();
