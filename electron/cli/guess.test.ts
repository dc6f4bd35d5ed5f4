import { expect } from 'vitest';
import { encoded, PNG, test } from './testing/run';

const DAMAGED = 'Herr M�ller wohnt in K�ln, und K�ln ist f�r ihn die beste Stadt. ������?\n';

test('--guess fills in lost letters and lists every guess; --repair never does', ({ cli, temp }) => {
  temp.write('a.txt', DAMAGED);
  expect(String(cli.run('convert a.txt --to utf-8 --repair').out)).toBe(DAMAGED);

  const [report] = cli.run('convert a.txt --to utf-8 --guess sure -o b.txt --json').json();
  expect(String(cli.read('b.txt'))).toBe('Herr M�ller wohnt in Köln, und Köln ist für ihn die beste Stadt. ������?\n');
  expect(report.guesses.map(({ word, reading, count, sure }) => [word, reading, count, sure])).toEqual([
    ['K�ln', 'Köln', 2, true],
    ['f�r', 'für', 1, true],
  ]);
  expect(report.warnings.join(' ')).toMatch(/Lost text stays in 2 places, where no guess is sure/);

  temp.write('staff.txt', encoded('Søren Møller er ansat på kontoret i København.\n', 'cp1252'));
  const { out, err } = cli.run('convert --from utf-8 --to utf-8 --guess all --words staff.txt', DAMAGED);
  expect(String(out)).toContain('Herr Møller wohnt in Köln');
  expect(err).toMatch(/Guessed “Møller” for “M�ller”: 1 place \(.*among the words that you gave\)/);
});

test('a byte that survived still counts after a repair, and the tuned path counts every guess', ({ cli, temp }) => {
  temp.write('a.txt', 'DÃ­a de la NACIÃ“N: JosÃ© MARÃ?A y el seÃ±or SÃ?NCHEZ\n');
  expect(String(cli.run('convert a.txt --to utf-8 --repair --guess all').out)).toBe(
    'Día de la NACIÓN: José MARÍA y el señor SÁNCHEZ\n',
  );
  temp.write('long.txt', 'Elle est pr�s de la rivi�re.\n'.repeat(20_000));
  const [{ guesses }] = cli.run('convert long.txt --to cp1252 --guess all -o b.txt --json').json();
  expect(cli.read('b.txt').equals(encoded('Elle est près de la rivière.\n'.repeat(20_000), 'cp1252'))).toBe(true);
  expect(guesses.map(({ count }) => count)).toEqual([20_000, 20_000]);
});

test('wrong use is refused', ({ cli, temp }) => {
  temp.write('a.txt', DAMAGED);
  temp.write('b.png', PNG);
  expect(cli.run('convert a.txt --to utf-8 --words a.txt').err).toContain('--words goes with --guess');
  expect(cli.run('convert a.txt --to utf-8 --guess all --words b.png').err).toContain('b.png: it is not text');
});
