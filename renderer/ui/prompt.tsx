import { type ReactNode, useEffect, useRef, useState } from 'react';
import { toFailure } from '../../shared/1-text/errors';
import { isCancelled } from '../client/bridge';
import { Button } from './button';
import { Dialog, openDialog } from './dialog';
import { TextField } from './fields';
import { Progress } from './notice';

interface Prompt {
  title: string;
  label: string;
  description: string;
  initial?: string;
  placeholder?: string;
  /** The label of the button. */
  action: string;
  /** What it throws is shown under the field. The signal is aborted when the dialog closes. */
  submit(value: string, signal: AbortSignal): void | Promise<void>;
}

function PromptDialog({
  title,
  action,
  initial = '',
  submit,
  onClose,
  ...field
}: Prompt & { onClose(): void }): ReactNode {
  const [value, setValue] = useState(initial);
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const [closing] = useState(() => new AbortController());
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.select();
    return () => closing.abort();
  }, [closing]);

  const onSubmit = async (): Promise<void> => {
    if (busy) return;
    setBusy(true);
    try {
      await submit(value, closing.signal);
      onClose();
    } catch (failure) {
      if (!isCancelled(failure)) setError(toFailure(failure).message);
      setBusy(false);
    }
  };
  const onChange = (typed: string): void => {
    setValue(typed);
    setError(undefined);
  };
  const footer = (
    <>
      <div className="grow">{busy && <Progress label="Working" />}</div>
      <Button onPress={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="small" onClose={onClose} onSubmit={onSubmit} footer={footer}>
      <TextField {...field} mono autoFocus inputRef={input} value={value} onChange={onChange} error={error} />
    </Dialog>
  );
}

/** Asks for one short value. */
export function prompt(question: Prompt): void {
  openDialog((close) => <PromptDialog {...question} onClose={close} />);
}
