import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { LONGEST_WORD } from '../../shared/4-steps/guess/schema';
import type { Proposal } from '../../shared/7-analysis/guess/proposal';
import { RadioGroup, TextField } from '../ui/fields';
import { FileText } from '../ui/file-text';

interface Props {
  proposal: Proposal;
  reading: string;
  onChange(reading: string): void;
}

/** One damaged word where it first stands, and what may be put in its place. */
export function WordChoice({ proposal, reading, onChange }: Props): ReactNode {
  const { word, others, reason, excerpt } = proposal;
  const options = [
    { id: proposal.reading, label: printable(proposal.reading), description: reason },
    ...others.map((other) => ({ id: other, label: printable(other) })),
    { id: word, label: 'Leave it as it is' },
  ];
  return (
    <section className="guess-choice stack" aria-label="Selected word">
      <p className="guess-excerpt selectable">
        <FileText>{excerpt[0]}</FileText>
        <span className={reading === word ? 'mark-lost' : 'mark-guessed'}>
          <FileText>{reading || word}</FileText>
        </span>
        <FileText>{excerpt[1]}</FileText>
      </p>
      <RadioGroup
        label={`Read “${printable(word)}” as`}
        options={options}
        value={reading || word}
        onChange={onChange}
      />
      <TextField
        label="Or type the word"
        maxLength={2 * LONGEST_WORD}
        value={reading === word ? '' : reading}
        onChange={onChange}
      />
    </section>
  );
}
