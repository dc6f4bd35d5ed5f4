import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { MAX_EDIT_LENGTH } from '../../shared/4-steps/frame/limits';

const MOST_LINES = 6;

/** How far the cursor moves on. */
export interface Stride {
  down: number;
  across: number;
}

interface Props {
  label: string;
  text: string;
  style: CSSProperties;
  /** Without a value, the edit is dropped. Without a stride, the focus has gone elsewhere. */
  onFinish(value: string | undefined, stride?: Stride): void;
}

/** A field that lies over a cell. */
export function CellEditor({ label, text, style, onFinish }: Props): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const isFinished = useRef(false);
  const [value, setValue] = useState(text);
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.setSelectionRange(text.length, text.length);
  }, [text]);

  const finish: Props['onFinish'] = (result, stride) => {
    if (isFinished.current) return;
    isFinished.current = true;
    onFinish(result, stride);
  };
  // A shortcut can take the table away, and what was typed must not go with it.
  const latestFinish = useRef(finish);
  latestFinish.current = finish;
  useEffect(() => {
    const element = field.current;
    return () => {
      if (element && !element.isConnected) latestFinish.current(element.value);
    };
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') finish(undefined, { down: 0, across: 0 });
    else if (event.key === 'Tab') finish(value, { down: 0, across: event.shiftKey ? -1 : 1 });
    else if (event.key === 'Enter' && event.altKey) document.execCommand('insertLineBreak');
    else if (event.key === 'Enter' && !event.shiftKey) finish(value, { down: 1, across: 0 });
    else return;
    event.preventDefault();
  };

  return (
    <textarea
      ref={field}
      className="sheet-editor"
      aria-label={label}
      aria-description="Enter keeps the change, Escape drops it, Shift+Enter starts a new line."
      dir="auto"
      spellCheck={false}
      maxLength={MAX_EDIT_LENGTH}
      rows={Math.min(MOST_LINES, Math.max(value.split(/\r\n?|\n/).length, Math.ceil(value.length / 36)))}
      style={style}
      value={value}
      onChange={(event) => setValue(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => finish(value)}
      onContextMenu={(event) => event.stopPropagation()}
    />
  );
}
