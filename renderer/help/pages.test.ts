import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { lexer, walkTokens } from 'marked';
import { expect, test } from 'vitest';
import { anchorOf, GUIDE_START, linkTarget } from './pages';

const MANUAL = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replaceAll(path.sep, '/'));

function tokensOf(file: string, type: string) {
  const found = [];
  walkTokens(lexer(readFileSync(file, 'utf8')), (token) => void (token.type === type && found.push(token)));
  return found;
}

const linksOf = (file: string): string[] => tokensOf(file, 'link').map(({ href }) => href);

test('every link leads to a file, and to a heading in it', () => {
  const files = ['README.md', 'CONTRIBUTING.md', ...MANUAL.map((page) => `docs/${page}`)];
  const broken = files.flatMap((file) =>
    linksOf(file)
      .filter((href) => {
        if (href.startsWith('https:')) return false;
        const [name, anchor] = href.split('#');
        const target = name ? path.join(path.dirname(file), name) : file;
        if (!existsSync(target)) return true;
        return anchor && !tokensOf(target, 'heading').some(({ text }) => anchorOf(text) === anchor);
      })
      .map((href) => `${file}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test('the first page of Help leads to every other', () => {
  const listed = linksOf(`docs/${GUIDE_START}`).map((href) => linkTarget(href, GUIDE_START)?.page);
  expect(MANUAL.filter((page) => page !== GUIDE_START && !listed.includes(page))).toEqual([]);
});
