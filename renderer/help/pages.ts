/** The manual as it was when the app was built, by the path of each page in docs/. */
const PAGES = import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const ROOT = '../../docs/';

export const GUIDE_START = 'guide/README.md';

export function pageText(page: string): string | undefined {
  return PAGES[ROOT + page];
}

/** The page and the heading that a link on `page` leads to, if the manual has that page. */
export function linkTarget(href: string, page: string): { page: string; heading: string } | undefined {
  const { host, pathname, hash } = new URL(href, `https://manual.invalid/docs/${page}`);
  const target = pathname.replace(/^\/docs\//, '');
  return host === 'manual.invalid' && pageText(target) ? { page: target, heading: hash.slice(1) } : undefined;
}

/** As GitHub names a heading, so that one link serves there and here. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}
