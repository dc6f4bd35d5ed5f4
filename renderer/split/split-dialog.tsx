import { type ReactNode, useMemo, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import { tableOf } from '../../shared/3-syntax/format';
import { isMixed } from '../../shared/5-recipe/reading';
import { type Writing, writingOf } from '../../shared/5-recipe/recipe';
import { verifiedNote } from '../../shared/8-planning/batch/outcome';
import { canRepeatHeader, parseSize, RECORD_NAMES, type SplitRule } from '../../shared/8-planning/split/split-request';
import { shell } from '../client/bridge';
import { useCall } from '../client/use-call';
import { useJob } from '../client/use-job';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EncodingSelect } from '../ui/encoding-select';
import { Checkbox, RadioGroup, TextField } from '../ui/fields';
import { Notice, Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';
import { VerifyCheckbox } from '../ui/verify-checkbox';
import { COMMON_TARGETS, retargeted } from '../ui/writing-options';
import { SplitForecast } from './split-forecast';

const CHECK_DELAY_MS = 250;
const HEADER_NAMES: Record<string, string> = { csv: 'the header', sql: 'the dump’s settings', text: 'the first line' };

/** What was chosen for an export, or else the file's own encoding and BOM. */
function firstWriting({ recipe: { read, write }, writingChosen, detection }: Tab): Writing {
  if (writingChosen || isMixed(read) || findEncoding(read.encoding)?.decodeOnly) return write;
  return { ...writingOf(read.encoding), bom: Boolean(detection.bom) };
}

function parseCount(typed: string): number | undefined {
  const digits = typed.replace(/[\s,]/g, '');
  return /^[1-9]\d{0,14}$/.test(digits) ? Number(digits) : undefined;
}

export function SplitDialog({ tab, onClose }: { tab: Tab; onClose(): void }): ReactNode {
  const format = tab.recipe.format?.name ?? 'text';
  const [, records = 'records'] = RECORD_NAMES[format] ?? [];
  const [by, setBy] = useState<SplitRule['by']>('records');
  const [typed, setTyped] = useState({ records: '100,000', size: '10 MB' });
  const [header, setHeader] = useState(format === 'sql' || tableOf(tab.recipe.format)?.header === true);
  const [overwrite, setOverwrite] = useState(false);
  const [verify, setVerify] = useState(false);
  const [write, setWrite] = useState(() => firstWriting(tab));
  const count = by === 'size' ? parseSize(typed.size) : parseCount(typed.records);
  const params = useMemo(
    () =>
      count === undefined
        ? undefined
        : { ...onTab(tab), recipe: { ...tab.recipe, write }, rule: { by, count, header }, overwrite: false },
    [tab, write, by, count, header],
  );
  const check = useCall('splitCopy', params, { delay: CHECK_DELAY_MS });
  const job = useJob('splitCopy');
  const canSplit = params !== undefined && !job.running && !check.failure && check.value?.parts.length !== 0;

  const split = async (): Promise<void> => {
    if (!canSplit) return;
    const [folder] = await shell('choosePlaces', { title: 'Write the parts to', what: 'folder' });
    const outcome = folder && (await job.run({ ...params, overwrite, verify, place: folder.place }));
    if (!outcome || outcome.parts.length === 0) return;
    onClose();
    const news = outcome.file.warnings.filter((warning) => !check.value?.file.warnings.includes(warning));
    const wrote = `Wrote ${counted(outcome.parts.length, 'part')} into ${printable(folder.name)}.${verifiedNote([outcome.file])}`;
    toast([wrote, ...news].join(' '), { tone: news.length > 0 ? 'warning' : 'success' });
  };
  const footer = (
    <>
      <span className="grow muted small">The source file is untouched.</span>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" isDisabled={!canSplit}>
        Split into a folder…
      </Button>
    </>
  );
  return (
    <Dialog title="Split into parts" onClose={onClose} footer={footer} onSubmit={() => split().catch(reportError)}>
      <RadioGroup
        label="Cut by"
        segmented
        options={[
          { id: 'records', label: `Number of ${records}` },
          { id: 'size', label: 'Size' },
        ]}
        value={by}
        onChange={setBy}
      />
      <TextField
        label={by === 'size' ? 'Largest part' : `Most ${records} in a part`}
        value={typed[by]}
        autoFocus
        error={
          count !== undefined ? undefined : by === 'size' ? 'Type a size, as in 10 MB.' : 'Type a whole number, from 1.'
        }
        onChange={(text) => setTyped({ ...typed, [by]: text })}
      />
      <EncodingSelect
        label="Write as"
        value={write.encoding}
        suggested={COMMON_TARGETS}
        filter={({ decodeOnly }) => !decodeOnly}
        onChange={(encoding) => encoding !== write.encoding && setWrite({ ...write, ...retargeted(encoding) })}
      />
      <div className="stack tight">
        {canRepeatHeader(format) && (
          <Checkbox isSelected={header} onChange={setHeader}>
            Start every part with {HEADER_NAMES[format]}
          </Checkbox>
        )}
        <Checkbox
          isSelected={write.bom}
          isDisabled={!findEncoding(write.encoding)?.bom}
          onChange={(bom) => setWrite({ ...write, bom })}
        >
          Start every part with a byte order mark (BOM)
        </Checkbox>
        <Checkbox isSelected={overwrite} onChange={setOverwrite}>
          Replace files that are already there
        </Checkbox>
        <VerifyCheckbox size={tab.document.size} asked={verify} isDisabled={job.running} onChange={setVerify} />
      </div>
      {params && <SplitForecast check={check} />}
      {job.running && <Progress label="Splitting" {...job.progress} />}
      {job.failure && <Notice tone="danger">{job.failure.message}</Notice>}
    </Dialog>
  );
}
