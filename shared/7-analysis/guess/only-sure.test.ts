import fc from 'fast-check';
import { expect, it } from 'vitest';
import { proposeGuesses } from './guesser';
import { Survey } from './survey';

const PARTS = 'l’ d’ qu’ “ ” — é é è ç r d t homme eau le sultat fen tre ment gar on Am rique zorglub maison'.split(
  ' ',
);
const CONTEXT = 'Le résultat de la fenêtre est déjà dans une autre maison, et nous avons toujours le temps.';

const surveyOf = (words) =>
  new Survey().add(`${CONTEXT}\n${words.join(' dans la ')}`.replace(/[^\0-\x7f]/g, '\ufffd'), true);

it('is sure by its short cuts only of what it is sure of without them', () => {
  const word = fc.array(fc.constantFrom(...PARTS), { minLength: 2, maxLength: 4 }).map((parts) => parts.join(''));
  const survey = surveyOf(fc.sample(word, { numRuns: 600, seed: 1 }));
  const quick = proposeGuesses(survey, { onlySure: true }).proposals;
  expect(quick.length).toBeGreaterThan(10);
  expect(proposeGuesses(survey).proposals).toEqual(expect.arrayContaining(quick));
});

it('rules out by its outline no word that is listed whole or in two parts', () => {
  const words = ['l’homme', 'garçon', 'qu’elle', 'Amérique'];
  const { proposals } = proposeGuesses(surveyOf([...words, 'zorglébub']), { onlySure: true });
  expect(proposals.map(({ reading }) => reading).sort()).toEqual([...words, 'résultat', 'fenêtre', 'déjà'].sort());
});
