import { expect } from 'vitest';
import { encoded, FRENCH, PNG, RUSSIAN, test } from './testing/run';

const GARBLED = 'La commande a Ã©tÃ© expÃ©diÃ©e.\n';
const FILLER = 'La commande a été expédiée à côté de la forêt.\n'.repeat(15_000);

test('a stated encoding is checked, in a file and in a pipe', ({ cli, temp }) => {
  temp.write('utf8.txt', FRENCH);
  temp.write('quote.txt', encoded('It’s 5€\n', 'windows-1252'));
  temp.write('russian.txt', encoded(RUSSIAN.repeat(3), 'windows-1251'));
  temp.write('right.txt', encoded(FRENCH, 'latin1'));
  temp.write('image.txt', PNG);
  const reports = cli.run(
    'convert utf8.txt quote.txt russian.txt right.txt image.txt -f latin1 -t utf-8 --out-dir out --json',
  );
  expect(reports.status).toBe(0);
  expect(reports.json().map(({ warnings }) => warnings.join(' '))).toEqual([
    expect.stringMatching(/^It looks like UTF-8, not /),
    expect.stringMatching(/Windows-1252/),
    expect.stringMatching(/^It looks like Windows-1251, not /),
    '',
    'It looks like an image, not text.',
  ]);
  expect(cli.run('convert -f latin1 -t utf-8', FRENCH).err).toContain('Warning: It looks like UTF-8');
});

test('a stated encoding that detection does not know is not argued with', ({ cli }) => {
  const { bytes } = cli.run('convert -f utf-8 -t iso-6937', FRENCH.repeat(5));
  expect(cli.run('convert -f iso-6937 -t utf-8', bytes)).toMatchObject({ out: FRENCH.repeat(5), err: '' });
});

test('garbled text is named, and in place it is left unless forced', ({ cli, temp }) => {
  temp.write('p/a.txt', `Bonjour\n${GARBLED}`);
  const same = cli.run('convert p --to utf-8 --in-place');
  expect(same.status).toBe(0);
  expect(same.err).toMatch(/Warning: It has \d garbled places, the first on line 2/);
  expect(same.err).not.toContain('already right');

  const left = cli.run('convert p --to utf-16le --in-place --json');
  expect([left.status, left.json()[0].cause]).toEqual([1, 'doubtful']);
  expect(String(cli.read('p/a.txt'))).toBe(`Bonjour\n${GARBLED}`);
  expect(cli.run('convert p --to utf-16le --in-place --force').status).toBe(0);
  expect(cli.read('p/a.txt').toString('utf16le')).toContain(GARBLED);
});

test('a copy searches samples of a big file and says so; in place searches all of it', ({ cli, temp }) => {
  const text = `${FILLER}${GARBLED}`;
  temp.write('big.txt', text);
  const [copy] = cli.run('convert big.txt --to utf-16le -o copy.txt --json').json();
  expect(copy.bytesInspected).toBeLessThan(copy.bytesRead);
  expect(cli.run('convert big.txt -f latin1 -t utf-8 -o stated.txt').err).toContain('It looks like UTF-8');
  const [inPlace] = cli.run('convert big.txt --to utf-16le --in-place --json').json();
  expect(inPlace).toMatchObject({ cause: 'doubtful', bytesInspected: Buffer.byteLength(text) });
});

test('one word of another encoding is never passed in silence, nor replaced', ({ cli, temp }) => {
  const bytes = Buffer.concat([encoded(FRENCH.repeat(2), 'windows-1252'), encoded('4;Иван\r\n', 'windows-1251')]);
  temp.write('a.csv', bytes);
  expect(cli.run('check a.csv').out).toMatch(/mix|doubtful|garbled/);
  expect(cli.run('convert a.csv --to utf-8 --in-place').status).toBe(1);
  expect(cli.read('a.csv')).toEqual(bytes);
});

test('an image is not rewritten, whatever is stated and forced', ({ cli, temp }) => {
  temp.write('a.png', PNG);
  cli.run('convert a.png --from latin1 --to utf-8 --in-place --force');
  expect(cli.read('a.png')).toEqual(PNG);
});
