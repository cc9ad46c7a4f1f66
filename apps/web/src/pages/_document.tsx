import { Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';
import { WARN_OF_OLD_BROWSER } from '@/shell/old-browser';
import { APPLY_THEME } from '@/shell/theme';

export default function Document(): ReactNode {
  return (
    <Html lang="en">
      <Head>
        <link rel="manifest" href="/manifest.webmanifest" />
        <link rel="icon" href="/icon.svg" />
        <link rel="apple-touch-icon" href="/icon-192.png" />
        <meta name="theme-color" content="#151b23" />
        <meta name="mobile-web-app-capable" content="yes" />
        <meta name="apple-mobile-web-app-title" content="Castbook" />
        <script dangerouslySetInnerHTML={{ __html: APPLY_THEME }} />
      </Head>
      <body>
        <script dangerouslySetInnerHTML={{ __html: WARN_OF_OLD_BROWSER }} />
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
