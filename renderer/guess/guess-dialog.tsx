import { type ReactNode, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { describeUnlisted, type Proposals } from '../../shared/7-analysis/guess/proposal';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { shell } from '../client/bridge';
import { useCall } from '../client/use-call';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog, openDialog } from '../ui/dialog';
import { EmptyState, Notice, Progress } from '../ui/notice';
import { reportError } from '../ui/toast';
import { type Choices, guessFor, isTaken, readingFor } from './choices';
import './guess.css';
import { WordChoice } from './word-choice';
import { WordList } from './word-list';

function staysLost(lost: number): string {
  return lost > 0 ? `In ${counted(lost, 'place')} too little is left to guess from.` : '';
}

interface ReviewProps extends Proposals {
  choices: Choices;
  onChoose(choices: Choices): void;
}

function Review({ proposals, lost, unlisted, choices, onChoose }: ReviewProps): ReactNode {
  const [selected, select] = useState(0);
  const proposal = proposals[selected];
  if (!proposal) {
    return (
      <EmptyState title="No letters to recover">{staysLost(lost) || 'No word here seems to have lost one.'}</EmptyState>
    );
  }
  const sure = proposals.filter(({ sure }) => sure).length;
  const acceptAll = (): void =>
    onChoose(new Map([...proposals.map(({ word, reading }) => [word, reading] as const), ...choices]));
  return (
    <>
      <div className="row wrap">
        <p className="grow">
          The letters are gone from this file, so each reading is a guess. Sure: {sure.toLocaleString('en')} of{' '}
          {counted(proposals.length, 'word')}. {staysLost(lost)} {unlisted > 0 && describeUnlisted(unlisted)}
        </p>
        <Button small onPress={() => onChoose(new Map())}>
          Accept only the sure ones
        </Button>
        <Button small onPress={acceptAll}>
          Accept all
        </Button>
      </div>
      <div className="guess-review">
        <WordList proposals={proposals} choices={choices} selected={selected} onSelect={select} />
        <WordChoice
          proposal={proposal}
          reading={readingFor(proposal, choices)}
          onChange={(reading) => onChoose(new Map(choices).set(proposal.word, reading))}
        />
      </div>
    </>
  );
}

function GuessDialog({ tab, onClose }: { tab: Tab; onClose(): void }): ReactNode {
  const [lists, setLists] = useState<PlaceInfo[]>([]);
  const [choices, setChoices] = useState<Choices>(new Map());
  const places = lists.map(({ place }) => place);
  const { value, progress, failure } = useCall('proposeGuesses', { ...onTab(tab), places });
  const taken = value?.proposals.filter((proposal) => isTaken(proposal, choices)) ?? [];

  const chooseLists = async (): Promise<void> => {
    const chosen = await shell('choosePlaces', { title: 'Word lists or intact copies', what: 'files' });
    if (chosen.length > 0) setLists(chosen);
  };
  const apply = (): void => {
    addSteps(tab.id, { kind: 'guess', enabled: true, guesses: taken.map((proposal) => guessFor(proposal, choices)) });
    onClose();
  };
  const footer = (
    <>
      <Button onPress={() => void chooseLists().catch(reportError)}>Use a word list or intact copy…</Button>
      <span className="grow muted small truncate">{printable(lists.map(({ name }) => name).join(', '))}</span>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" isDisabled={taken.length === 0} onPress={apply}>
        {taken.length > 0 ? `Apply ${counted(taken.length, 'guess', 'guesses')}` : 'Apply'}
      </Button>
    </>
  );
  return (
    <Dialog title="Recover lost letters" size="large" onClose={onClose} footer={footer}>
      {failure && <Notice tone="danger">{failure.message}</Notice>}
      {!value && !failure && <Progress label="Reading the file" done={progress?.done} total={progress?.total} />}
      {value && <Review {...value} choices={choices} onChoose={setChoices} />}
    </Dialog>
  );
}

export function openGuessDialog(tab: Tab): void {
  openDialog((close) => <GuessDialog tab={tab} onClose={close} />);
}
