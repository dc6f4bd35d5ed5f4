import { ArrowRight, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Proposal } from '../../shared/7-analysis/guess/proposal';
import { FileText } from '../ui/file-text';
import { Badge } from '../ui/notice';
import { VirtualList } from '../ui/virtual-list';
import { type Choices, guessFor, isTaken } from './choices';

interface Props {
  proposals: readonly Proposal[];
  choices: Choices;
  selected: number;
  onSelect(index: number): void;
}

export function WordList({ proposals, choices, selected, onSelect }: Props): ReactNode {
  return (
    <div className="guess-list">
      <VirtualList
        label="Damaged words"
        items={proposals}
        rowHeight={48}
        selected={selected}
        onSelect={(_, index) => onSelect(index)}
      >
        {(proposal) => {
          const taken = isTaken(proposal, choices);
          const { reading, reason, sure } = taken ? guessFor(proposal, choices) : proposal;
          const others = [proposal.reading, ...proposal.others].filter((other) => other !== reading);
          return (
            <>
              <span className="guess-taken">
                {taken && <Check />}
                <span className="visually-hidden">{taken ? 'Accepted:' : 'Not accepted:'}</span>
              </span>
              <span className="grow guess-word">
                <span className="truncate">
                  <FileText>{proposal.word}</FileText>
                  <ArrowRight role="img" aria-label="becomes" />
                  <strong>
                    <FileText>{reading}</FileText>
                  </strong>
                  {others.length > 0 && (
                    <span className="muted">
                      {' or '}
                      <FileText>{others.join(', ')}</FileText>
                    </span>
                  )}
                </span>
                <span className="muted small truncate">{reason}</span>
              </span>
              {reading === proposal.reading && (
                <Badge tone={sure ? 'success' : 'warning'}>{sure ? 'Sure' : 'Not sure'}</Badge>
              )}
              <span className="muted numeric guess-count">{proposal.count.toLocaleString('en')}×</span>
            </>
          );
        }}
      </VirtualList>
    </div>
  );
}
