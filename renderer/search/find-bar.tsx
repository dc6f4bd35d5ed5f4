import './search.css';
import { CaseSensitive, ChevronDown, ChevronUp, List, Replace, WholeWord, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { describeOverrun } from '../../shared/4-steps/replace/pattern';
import type { Pattern } from '../../shared/5-recipe/recipe';
import { CommandButton } from '../commands/command-button';
import { runCommand } from '../commands/registry';
import { usePreference } from '../state/preferences';
import type { Tab } from '../state/tabs';
import { IconButton, IconToggle } from '../ui/button';
import { type Option, RadioGroup, TextField } from '../ui/fields';
import { ToneIcon } from '../ui/notice';
import { HitList } from './hit-list';
import { changePattern, patternOf, stopSearching, useQuery } from './query';
import { ReplaceRow } from './replace-row';
import { SearchStatus } from './search-status';
import { useSearch } from './use-search';

const MODES: Option<Pattern['mode']>[] = [
  { id: 'text', label: 'Text' },
  { id: 'regex', label: 'Regex' },
  { id: 'hex', label: 'Hex' },
];

const PLACEHOLDERS: Record<Pattern['mode'], string> = {
  text: 'Find text, or a code point: U+00A0',
  regex: 'Find a regular expression',
  hex: 'Find bytes: C3 A9',
};

function OpenFindBar({ tab }: { tab: Tab }): ReactNode {
  const query = useQuery();
  const { source, mode, ignoreCase, wholeWord, replacing, stopped, summons } = query;
  const [listed, setListed] = usePreference('find.listed', true);
  const { pattern, problem } = patternOf(query);
  const search = useSearch(tab, stopped ? undefined : pattern);
  const field = useRef<HTMLInputElement>(null);
  const focusBefore = useRef(document.activeElement);

  useEffect(() => {
    if (summons === 0) return;
    field.current?.focus();
    field.current?.select();
    useQuery.setState({ summons: 0 });
  }, [summons]);

  const close = (): void => {
    stopSearching();
    useQuery.setState({ open: false, stopped: false });
    if (focusBefore.current instanceof HTMLElement) focusBefore.current.focus();
  };
  const onKeyDown = ({ key, shiftKey, target, nativeEvent }: KeyboardEvent): void => {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') close();
    else if (key === 'Enter' && target === field.current) void runCommand(shiftKey ? 'find.previous' : 'find.next');
  };
  const overrun = search.result?.overrun;
  const warning =
    problem ??
    search.failure?.message ??
    (overrun && `${describeOverrun(overrun.firstOffset)} Such hits are cut short or missing.`);
  return (
    <section className="find-bar" aria-label="Find in the whole file" onKeyDownCapture={onKeyDown}>
      <div className="row wrap">
        <TextField
          mono
          hideLabel
          className="find-field"
          label="Find"
          placeholder={PLACEHOLDERS[mode]}
          inputRef={field}
          value={source}
          onChange={(typed) => changePattern({ source: typed })}
        />
        <RadioGroup
          segmented
          hideLabel
          label="Kind of pattern"
          options={MODES}
          value={mode}
          onChange={(chosen) => changePattern({ mode: chosen })}
        />
        {mode !== 'hex' && (
          <div className="row find-buttons">
            <IconToggle
              label="Match case"
              icon={<CaseSensitive />}
              isSelected={!ignoreCase}
              onChange={(on) => changePattern({ ignoreCase: !on })}
            />
            <IconToggle
              label="Whole words"
              icon={<WholeWord />}
              isSelected={wholeWord}
              onChange={(on) => changePattern({ wholeWord: on })}
            />
          </div>
        )}
        <SearchStatus tab={tab} search={search} />
        <div className="row find-buttons">
          <CommandButton id="find.previous" icon={<ChevronUp />} />
          <CommandButton id="find.next" icon={<ChevronDown />} />
          <IconToggle label="List the hits" icon={<List />} isSelected={listed} onChange={setListed} />
          <IconToggle
            label="Show replace"
            icon={<Replace />}
            isSelected={replacing}
            onChange={(on) => useQuery.setState({ replacing: on })}
          />
          <IconButton label="Close find" icon={<X />} onPress={close} />
        </div>
      </div>
      {replacing && <ReplaceRow tab={tab} pattern={pattern} search={search} />}
      {warning && (
        <p className="row small" role="alert">
          <ToneIcon tone="warning" />
          {warning}
        </p>
      )}
      {listed && source !== '' && <HitList tab={tab} result={search.result} />}
    </section>
  );
}

export function FindBar({ tab }: { tab: Tab }): ReactNode {
  return useQuery(({ open }) => open) ? <OpenFindBar tab={tab} /> : null;
}
