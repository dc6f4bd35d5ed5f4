import { type ReactNode, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { Writing } from '../../shared/5-recipe/recipe';
import type { CharacterTally } from '../../shared/6-pipeline/general/report';
import { Button } from '../ui/button';
import { type Option, RadioGroup } from '../ui/fields';
import { formatCount } from '../ui/format';
import { Notice, ToneIcon } from '../ui/notice';
import { UnmappableRow } from './unmappable-row';

const PAGE = 50;

const CHOICES: Option<Writing['onUnmappable']>[] = [
  { id: 'fail', label: 'Do not export' },
  { id: 'translit', label: 'Transliterate' },
  { id: 'replace', label: 'Replace with ?' },
  { id: 'escape', label: 'Escape' },
  { id: 'drop', label: 'Drop' },
];

interface Props {
  write: Writing;
  tallies: readonly CharacterTally[];
  settled: boolean;
  onChange(changes: Partial<Writing>): void;
  onJump(offset: number): void;
}

export function UnmappableCharacters({ write, tallies, settled, onChange, onJump }: Props): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const places = tallies.reduce((sum, { count }) => sum + count, 0);
  const characters = tallies
    .filter(({ writtenAs }) => writtenAs === undefined)
    .map(({ codePoint }) => String.fromCodePoint(codePoint));
  const undecided = characters.filter((character) => !(character in write.substitutes));

  const substitute = (chosen: readonly string[], text: string | undefined): void => {
    const substitutes = { ...write.substitutes };
    for (const character of chosen) {
      if (text === undefined) delete substitutes[character];
      else substitutes[character] = text;
    }
    onChange({ substitutes });
  };
  const choosePolicy = (onUnmappable: Writing['onUnmappable']): void => {
    // What was typed stays; what was dropped or made a ? wholesale belonged to the last choice.
    const typed = Object.entries(write.substitutes).filter(([, text]) => text !== '' && text !== '?');
    onChange({ onUnmappable, substitutes: Object.fromEntries(typed) });
  };
  const forTheRest = (
    <>
      <Button small onPress={() => substitute(undecided, '?')}>
        Write ? instead
      </Button>
      <Button small onPress={() => substitute(undecided, '')}>
        Leave out
      </Button>
    </>
  );

  return (
    <section className="stack export-section" aria-label="Characters that the target lacks">
      <div className="row">
        <ToneIcon tone="warning" />
        <h3>
          {encodingTitle(write.encoding)} cannot hold {counted(tallies.length, 'character')}
          {places > tallies.length && `, in ${counted(places, 'place')}`}
        </h3>
      </div>
      <RadioGroup
        segmented
        hideLabel
        label="Characters that the target lacks"
        options={CHOICES}
        value={write.onUnmappable}
        onChange={choosePolicy}
      />
      <div className="export-characters">
        <table>
          <thead>
            <tr>
              <th colSpan={2}>Character</th>
              <th className="export-count">Count</th>
              <th>Becomes</th>
              <th>Or type</th>
              <th>
                <span className="visually-hidden">Place</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {tallies.slice(0, shown).map((tally) => (
              <UnmappableRow
                key={tally.codePoint}
                tally={tally}
                write={write}
                settled={settled}
                onSubstitute={(character, text) => substitute([character], text)}
                onJump={onJump}
              />
            ))}
          </tbody>
        </table>
        {tallies.length > shown && (
          <Button variant="quiet" small onPress={() => setShown(4 * shown)}>
            Show more ({formatCount(tallies.length - shown)} left)
          </Button>
        )}
      </div>
      {settled && write.onUnmappable === 'translit' && undecided.length > 0 && (
        <Notice tone="warning" actions={forTheRest}>
          {counted(undecided.length, 'character has', 'characters have')} no transliteration.
        </Notice>
      )}
    </section>
  );
}
