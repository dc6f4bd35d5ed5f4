import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EditStream } from '../../1-text/edits/edit-stream';
import { sliceText } from '../../1-text/mapped-text';
import { guessFinder, guessKernel } from '../../4-steps/guess/finder';
import { proposeGuesses } from './guesser';
import { Survey } from './survey';

function mapped(text) {
  const starts = Float64Array.from({ length: text.length }, (_, index) => index);
  return { text, starts, ends: starts.map((start) => start + 1) };
}

const propose = (text, given = '') =>
  proposeGuesses(new Survey().add(text, true), { given: new Survey().add(given, true).intact });
const apply = (text, guesses) => new EditStream(guessFinder({ kind: 'guess', guesses })).push(mapped(text), true).text;
const guessed = (text, given?) => apply(text, propose(text, given).proposals);

describe('each form of loss', () => {
  it.each([
    ['Jos� habite � Besan�on depuis l’�t�.', 'José habite à Besançon depuis l’été.'],
    ['Jos�� habite pr��s de Besan��on', 'José habite près de Besançon'],
    ['Josï¿½ habite prï¿½s de la riviï¿½re', 'José habite près de la rivière'],
    ['Besan?on', 'Besançon'],
    ['To jest moja przyjaci�ka i wsp�praca', 'To jest moja przyjaciółka i współpraca'],
    ['Le caf? de la gare est ferm?, dit-il.', 'Le café de la gare est fermé, dit-il.'],
    ['I don�t know why they�re late, or John�s plan.', 'I don’t know why they’re late, or John’s plan.'],
    ['I don?t know what it?s for', 'I don’t know what it’s for'],
    ['I don���t know', 'I don’t know'],
    ['He said �hello there� and then �stop.� She left.', 'He said “hello there” and then “stop.” She left.'],
    ['Je ne sais pas si l�homme est l�.', 'Je ne sais pas si l’homme est là.'],
    [
      'Es war sch�n. �ber die Stra�e, �ber den FLUSSM�NDUNGEN',
      'Es war schön. Über die Straße, über den FLUSSMÜNDUNGEN',
    ],
    ['Pedro Ã?lvarez y MARTÃ?NEZ', 'Pedro Álvarez y MARTÍNEZ'],
    ['Привет, как дела? Хорошо. При��ет!', 'Привет, как дела? Хорошо. Привет!'],
  ])('%s', (damaged, sound) => expect(guessed(damaged)).toBe(sound));

  it.each([
    'What? Are you sure?? Really???',
    'Vous parlez français? Il a mange? Ou? Qui est la?',
    'page.php?id=3 <?xml version="1.0"?> x = a?b:c; colou?r https?:// what?why',
    '¿Dónde esta? ¿Por que? VAMOS AMANHÃ?',
    'title=?????? ���� ������ � ����',
    'It was 20�C and cost 5 �.',
  ])('leaves %s', (text) => expect(guessed(text)).toBe(text));

  it('tells a question from a loss in the same word', () => {
    const text = 'Tak co? P?ijde pozd?ji, co? je ?koda, proto?e m??e p?ij?t d??ve.\nA co?';
    expect(guessed(text)).toBe('Tak co? Přijde později, což je škoda, protože může přijít dříve.\nA co?');
  });
});

describe('the order of evidence', () => {
  const first = (text, given?) => propose(text, given).proposals[0];

  it('goes from the word lists to the given words to the file', () => {
    expect(first('Herr M�ller ist da')).toMatchObject({ reading: 'Müller', sure: false });
    expect(first('Herr M�ller ist da').others).toContain('Möller');
    expect(first('Herr M�ller ist da', 'Møller')).toMatchObject({
      reading: 'Møller',
      sure: true,
      reason: 'is among the words that you gave',
    });
    const intact = first(`Herr M�ller ist da. ${'Möller '.repeat(20)}`, 'Møller');
    expect(intact).toMatchObject({ reading: 'Möller', sure: true, reason: 'appears intact 20 times' });
  });

  it('puts the column before the rest of the file', () => {
    const table = `buyer,seller\n${'Müller,Jones\n'.repeat(9)}"Li, Wu",Möller\nJones,M�ller\n`;
    expect(first(table)).toMatchObject({ reading: 'Möller', reason: 'appears intact once in its column' });
  });

  it('goes by the language of the line', () => {
    const text =
      'Das ist nicht f�r mich, und wir haben auch keine Zeit.\n\nDet är inte så att jag b�r och ska vara här.';
    expect(guessed(text)).toMatch(/für.*bör/s);
  });

  it('spells a word that no list has, and is not sure of it', () => {
    const proposal = first('Das ist die Zwergpudelfr�hst�cksgeb�hr der Stadt');
    expect(proposal).toMatchObject({ reading: 'Zwergpudelfrühstücksgebühr', sure: false });
  });

  it('counts what stays lost', () => {
    expect(propose('nom: ������, ������')).toEqual({ proposals: [], lost: 2, unlisted: 0 });
  });
});

it('changes the same words however the text is cut, and in its kernel', () => {
  const guesses = [
    { word: '�t�', reading: 'été', capitalAt: ['line', 'sentence'] },
    { word: 'co?', reading: 'což', keepsQuestions: true },
    { word: 'Josï¿½', reading: 'José' },
    { word: '�', reading: 'à' },
    { word: '.�', reading: '.”' },
  ];
  const kernel = guessKernel({ kind: 'guess', guesses });
  const parts = fc.constantFrom(
    '�t�',
    'co?',
    'Josï¿½',
    '�',
    ' ',
    ' ',
    '. ',
    '.',
    '\n',
    'word ',
    '5',
    'é',
    'A',
    ', ',
    '=',
    '’',
    '–',
  );
  const texts = fc
    .tuple(fc.array(parts, { maxLength: 30 }), fc.constantFrom(1, 150))
    .map(([some, times]) => some.join('').repeat(times));
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 300 }), (text, size) => {
      const whole = apply(text, guesses);
      const stream = new EditStream(guessFinder({ kind: 'guess', guesses }));
      const source = mapped(text);
      let pieces = '';
      for (let at = 0; at < text.length; at += size) {
        pieces += stream.push(sliceText(source, at, Math.min(text.length, at + size)), at + size >= text.length).text;
      }
      expect(pieces).toBe(whole);
      expect(Buffer.from(kernel(Buffer.from(text)).bytes).toString()).toBe(whole);
    }),
  );
});

it('counts the words of a long text as it does those of a short one', () => {
  const lines = 'Il a �t� l�, et co? 5 � 7.\n�t� café Josï¿½ co? oui, co?\nFin. �t� 20�C, dit-il.�\n';
  const counts = (survey) => [
    Array.from(survey.damaged.values(), ({ word, count, questions, positions }) => [word, count, questions, positions]),
    Array.from(survey.intact, ([word, { count }]) => [word, count]),
  ];
  const quick = new Survey();
  const piece = lines.repeat(500);
  for (let times = 0; times < 10; times++) quick.addBytes(Buffer.from(piece));
  expect(counts(quick.add('', true))).toEqual(counts(new Survey().add(piece.repeat(10), true)));
});

it('has a kernel that grows its output, forgets when full, and declines a run too long to keep', () => {
  const kernel = guessKernel({ kind: 'guess', guesses: [{ word: 'a?', reading: 'a'.repeat(100) }] });
  const distinct = Array.from({ length: 270_000 }, (_, index) =>
    String.fromCharCode(0x4e00 + (index >> 9), 0x4e00 + (index & 511)),
  );
  const text = `${'a? '.repeat(5000)}${distinct.join(' ')} a?`;
  const { bytes, changes } = kernel(Buffer.from(text));
  expect([changes, Buffer.from(bytes).toString() === text.replaceAll('a?', 'a'.repeat(100))]).toEqual([5001, true]);
  expect(kernel(Buffer.from(`${'«'.repeat(2000)}a?`))).toBeUndefined();
  expect(kernel(Buffer.from('a?')).bytes.length).toBe(100);
});
