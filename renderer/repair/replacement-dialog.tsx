import { type ReactNode, useState } from 'react';
import { UserError } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { quoted } from '../../shared/1-text/printable';
import { MAX_PATTERN_LENGTH, MAX_TYPED_OVER } from '../../shared/4-steps/frame/limits';
import { CODE_POINTS } from '../../shared/4-steps/replace/pattern';
import type { Pattern } from '../../shared/5-recipe/recipe';
import { engine } from '../client/bridge';
import { useCall } from '../client/use-call';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { replaceText } from '../typing/edit-text';
import { Button } from '../ui/button';
import { Dialog, openDialog } from '../ui/dialog';
import { RadioGroup, TextField } from '../ui/fields';
import { reportError } from '../ui/toast';
import { BeforeAfter } from './before-after';
import { type TypedOver, typedOverIn } from './typed-over';

/** Enough bytes on either side of the selection to hold the rest of its word. */
const WORD_BYTES = 256;

function ReplacementDialog({ tab, over, onClose }: { tab: Tab; over: TypedOver; onClose(): void }): ReactNode {
  const [text, setText] = useState('');
  const [scope, setScope] = useState<'here' | 'everywhere'>('here');
  const before = over.wordStart + over.text + over.wordEnd;
  const after = over.wordStart + text + over.wordEnd;
  const pattern: Pattern = { source: before, mode: 'text', ignoreCase: false, wholeWord: true };
  const canSearch = before !== '' && before.length <= MAX_PATTERN_LENGTH && !CODE_POINTS.test(before);
  const found = useCall('searchFile', canSearch ? { ...onTab(tab), pattern } : undefined);
  const count = found.value ? counted(found.value.count, 'place') : 'Counting…';

  const apply = (): void => {
    if (scope === 'here') replaceText(tab.id, text, { bytes: over.selection }).catch(reportError);
    else addSteps(tab.id, { kind: 'replace', enabled: true, pattern, replacement: after });
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      {/* With nothing typed, a stray Enter must not remove text. */}
      <Button
        variant="primary"
        isDisabled={over.text === '' && text === ''}
        type={text === '' ? 'button' : 'submit'}
        onPress={text === '' ? apply : undefined}
      >
        {over.text === '' ? 'Insert' : text === '' ? 'Remove' : 'Replace'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Type a replacement"
      size="small"
      onClose={onClose}
      onSubmit={() => text !== '' && apply()}
      footer={footer}
    >
      <TextField
        autoFocus
        mono
        label={over.text === '' ? 'At the end of the line' : `In place of ${quoted(over.text)}`}
        maxLength={MAX_TYPED_OVER}
        value={text}
        onChange={setText}
      />
      <BeforeAfter before={before} after={after} />
      {canSearch && (
        <RadioGroup<typeof scope>
          hideLabel
          label="Where"
          value={scope}
          onChange={setScope}
          options={[
            { id: 'here', label: 'Only here' },
            { id: 'everywhere', label: 'Everywhere the same word occurs', description: count },
          ]}
        />
      )}
    </Dialog>
  );
}

export async function openReplacementDialog(tab: Tab): Promise<void> {
  const { selection } = tab;
  const start = Math.max(0, selection.start - WORD_BYTES);
  const length = Math.min(selection.end - start, 2 * MAX_TYPED_OVER) + WORD_BYTES;
  const over = typedOverIn(await engine('view', { ...onTab(tab), start, length }), selection);
  if (over.selection.end - over.selection.start > MAX_TYPED_OVER) {
    throw new UserError('usage', `At most ${counted(MAX_TYPED_OVER, 'byte')} can be typed over at once. Select less.`);
  }
  openDialog((close) => <ReplacementDialog tab={tab} over={over} onClose={close} />);
}
