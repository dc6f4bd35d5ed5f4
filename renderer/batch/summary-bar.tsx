import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { type FileOutcome, summarizeOutcomes, verifiedNote } from '../../shared/8-planning/batch/outcome';
import { encodingText, totalOf } from '../../shared/8-planning/batch/survey';
import { shell } from '../client/bridge';
import { Button } from '../ui/button';
import { formatCount } from '../ui/format';
import { Notice } from '../ui/notice';
import { reportError } from '../ui/toast';
import { toneOf } from './columns';
import type { ConvertChoices } from './convert-dialog';
import type { FileRow } from './file-list';
import type { Conversion } from './use-conversion';

const MOST_NAMED_ENCODINGS = 4;

interface Props {
  rows: readonly FileRow[];
  chosen: readonly FileRow[];
  conversion: Conversion;
  onSetUp(): void;
  onResume(): void;
}

/** `12 UTF-8, 3 Windows-1252, 1 binary` */
function census(rows: readonly FileRow[]): string {
  const counts = new Map<string, number>();
  for (const { survey } of rows) {
    const name = survey ? encodingText(survey) : 'unreadable';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  const named = ranked.slice(0, ranked.length > MOST_NAMED_ENCODINGS + 1 ? MOST_NAMED_ENCODINGS : undefined);
  const others = rows.length - named.reduce((sum, [, count]) => sum + count, 0);
  return [
    ...named.map(([name, count]) => `${formatCount(count)} ${name}`),
    ...(others > 0 ? [counted(others, 'other')] : []),
  ].join(', ');
}

function SurveySummary({ rows, chosen, onSetUp }: Props): ReactNode {
  const damaged = rows.filter(({ survey }) => survey && totalOf(survey.counts, 'damage') > 0).length;
  const mixed = rows.filter(({ survey }) => survey && survey.encodings.length > 1).length;
  const doubtful = rows.filter(({ survey }) => survey?.counts.doubtful || survey?.mayMix).length;
  const closeCalls = rows.filter(
    ({ survey }) => survey?.certainty === 'close-call' && survey.content === 'text',
  ).length;
  const action = (
    <Button variant="primary" isDisabled={chosen.length === 0} onPress={onSetUp}>
      Convert {counted(chosen.length, 'file')}…
    </Button>
  );
  return (
    <Notice bar tone={damaged + mixed + doubtful + closeCalls > 0 ? 'warning' : 'info'} actions={action}>
      <strong>{counted(rows.length, 'file')}</strong>
      {rows.length > 0 && `: ${census(rows)}.`}
      {damaged > 0 && ` ${counted(damaged, 'is', 'are')} damaged.`}
      {mixed > 0 && ` ${counted(mixed, 'mixes', 'mix')} encodings.`}
      {doubtful > 0 && ` ${counted(doubtful, 'has', 'have')} doubtful text.`}
      {closeCalls > 0 && ` ${counted(closeCalls, 'is a close call', 'are close calls')} for you to decide.`}
    </Notice>
  );
}

function aim({ settings, kind, folder, backup }: ConvertChoices): string {
  const where =
    kind === 'folder' ? `into ${printable(folder?.name ?? '')}` : `in place, ${backup ? 'with' : 'without'} backups`;
  return `to ${encodingTitle(settings.write.encoding)}, ${where}`;
}

function outcomesOf(rows: readonly FileRow[]): FileOutcome[] {
  return rows.flatMap(({ outcome }) => outcome ?? []);
}

function needsAttention(outcomes: readonly FileOutcome[]): boolean {
  return outcomes.some((outcome) => toneOf(outcome) === 'danger' || toneOf(outcome) === 'warning');
}

function DryRunSummary({
  chosen,
  conversion,
  choices,
  onSetUp,
  onResume,
}: Props & { choices: ConvertChoices }): ReactNode {
  const outcomes = outcomesOf(chosen);
  const ready = outcomes.filter(({ status }) => status === 'converted').length;
  const closeCalls = outcomes.filter(({ cause }) => cause === 'close-call').length;
  const actions = (
    <>
      <Button onPress={conversion.dismiss}>Cancel</Button>
      <Button onPress={onSetUp}>Settings…</Button>
      {outcomes.length < chosen.length ? (
        <Button variant="primary" onPress={onResume}>
          Finish the dry run
        </Button>
      ) : (
        <Button variant="primary" isDisabled={ready === 0} onPress={conversion.convert}>
          Convert {counted(ready, 'file')}
        </Button>
      )}
    </>
  );
  return (
    <Notice bar tone={needsAttention(outcomes) ? 'warning' : 'info'} actions={actions}>
      <strong>Dry run</strong> {aim(choices)}: {summarizeOutcomes(outcomes, true) || 'no files'}.
      {closeCalls > 0 && ' To convert a close call, select it and choose its encoding.'}
      {outcomes.some(({ cause }) => cause === 'doubtful') && ' Open a garbled or doubtful file to settle it.'}
    </Notice>
  );
}

function DoneSummary({ rows, conversion, choices }: Props & { choices: ConvertChoices }): ReactNode {
  const outcomes = outcomesOf(rows);
  const { notReached, dismiss } = conversion;
  const place = choices.kind === 'folder' ? choices.folder?.place : undefined;
  const actions = (
    <>
      {place && <Button onPress={() => shell('showInFolder', { place }).catch(reportError)}>Show folder</Button>}
      <Button onPress={dismiss}>Done</Button>
    </>
  );
  return (
    <Notice bar tone={needsAttention(outcomes) || notReached > 0 ? 'warning' : 'success'} actions={actions}>
      <strong>{notReached > 0 ? 'Stopped' : 'Finished'}</strong> converting {aim(choices)}:{' '}
      {[summarizeOutcomes(outcomes, false), notReached > 0 && `${formatCount(notReached)} not reached`]
        .filter(Boolean)
        .join(', ')}
      .{verifiedNote(outcomes)}
    </Notice>
  );
}

/** One sentence on the table, with the button for the next step. */
export function SummaryBar(props: Props): ReactNode {
  const { phase, choices } = props.conversion;
  if (phase === 'none' || !choices) return <SurveySummary {...props} />;
  return phase === 'dry-run' ? (
    <DryRunSummary {...props} choices={choices} />
  ) : (
    <DoneSummary {...props} choices={choices} />
  );
}
