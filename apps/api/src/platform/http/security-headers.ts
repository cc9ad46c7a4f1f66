import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** Nothing loads from another host, and no other site may frame the app. */
export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // A static export starts itself with inline scripts, and the QR reader is WebAssembly.
        scriptSrc: ["'self'", "'unsafe-inline'", "'wasm-unsafe-eval'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // A plant's server may share its name with others that speak only HTTP.
    strictTransportSecurity: false,
  });
}
