import type { ReactNode } from 'react';
import { codePointLabel } from '../../shared/1-text/notation';
import { cellTitle } from '../../shared/3-syntax/cell-place';
import type { Writing } from '../../shared/5-recipe/recipe';
import type { CharacterTally } from '../../shared/6-pipeline/general/report';
import { useCall } from '../client/use-call';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { FileText } from '../ui/file-text';
import { formatCount } from '../ui/format';

const LONGEST_SUBSTITUTE = 64;

function Becomes({ text, unfit }: { text: string | undefined; unfit: boolean }): ReactNode {
  if (unfit) return <span className="field-error">not in the target</span>;
  if (text === undefined) return <span className="muted">not chosen</span>;
  if (text === '' || text === ' ') return <span>{text === '' ? 'nothing' : 'a space'}</span>;
  return <FileText tone="after">{text}</FileText>;
}

interface Props {
  tally: CharacterTally;
  write: Writing;
  settled: boolean;
  /** Undefined takes the user's own substitute away again. */
  onSubstitute(character: string, text: string | undefined): void;
  onJump(offset: number): void;
}

export function UnmappableRow({ tally, write, settled, onSubstitute, onJump }: Props): ReactNode {
  const { codePoint, count, firstOffset, writtenAs, cell } = tally;
  const name = useCall('describeCharacter', { codePoint, encodings: [] }).value?.name;
  const character = String.fromCodePoint(codePoint);
  const label = codePointLabel(codePoint);
  const own: string | undefined = write.substitutes[character];
  return (
    <tr>
      <td className="export-glyph">
        <bdi>{/[\p{C}\p{Z}]/u.test(character) ? '' : character.replace(/\p{M}/u, '◌$&')}</bdi>
      </td>
      <th scope="row" className="truncate" title={name}>
        <span className="mono">{label}</span> <span className="muted">{name}</span>
        {cell && <span className="choice-description truncate">{cellTitle(cell)}</span>}
      </th>
      <td className="export-count numeric">{formatCount(count)}</td>
      <td className="truncate">
        <Becomes text={writtenAs} unfit={settled && own !== undefined && writtenAs === undefined} />
      </td>
      <td>
        <TextField
          mono
          hideLabel
          label={`Write ${label} as`}
          maxLength={LONGEST_SUBSTITUTE}
          value={own ?? ''}
          onChange={(text) => onSubstitute(character, text || undefined)}
        />
      </td>
      <td>
        <Button variant="link" aria-label={`Show ${label}`} onPress={() => onJump(firstOffset)}>
          Show
        </Button>
      </td>
    </tr>
  );
}
