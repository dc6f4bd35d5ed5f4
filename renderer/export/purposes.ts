// What a file is for settles how to write it.
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import { isMixed } from '../../shared/5-recipe/reading';
import { type Writing, writingOf } from '../../shared/5-recipe/recipe';
import { getPreference, setPreference } from '../state/preferences';
import type { Tab } from '../state/tabs';
import type { Option } from '../ui/fields';

/** `csv=excel,ps1=windows`, the latest first. */
const PURPOSES_KEY = 'export.purposes';
const MOST_REMEMBERED = 40;

export interface Purpose extends Option<string> {
  description: string;
  target: Pick<Writing, 'encoding' | 'bom' | 'eol'>;
}

const FIXED_PURPOSES: readonly Purpose[] = [
  {
    id: 'excel',
    label: 'Excel',
    description: 'UTF-8 with a BOM, without which Excel garbles a CSV.',
    target: { encoding: 'utf-8', bom: true, eol: 'keep' },
  },
  {
    id: 'windows',
    label: 'Windows programs and PowerShell',
    description: 'UTF-8 with a BOM, and CRLF. A batch file must not have the BOM.',
    target: { encoding: 'utf-8', bom: true, eol: 'crlf' },
  },
  {
    id: 'unix',
    label: 'Unix and the web',
    description: 'UTF-8 without a BOM, and LF.',
    target: { encoding: 'utf-8', bom: false, eol: 'lf' },
  },
];

/** A mixed file, or one in an encoding that is only read, cannot be written as it was. */
export function purposesFor({ recipe: { read }, detection }: Tab): readonly Purpose[] {
  const source = findEncoding(read.encoding);
  if (!source || source.decodeOnly || isMixed(read)) return FIXED_PURPOSES;
  const bom = Boolean(detection.bom && source.bom);
  const asItWas: Purpose = {
    id: 'same',
    label: 'As it was',
    description: `${source.title}${bom ? ' with its BOM' : ''}, and the same line endings.`,
    target: { encoding: source.name, bom, eol: 'keep' },
  };
  return [...FIXED_PURPOSES, asItWas];
}

export function serves({ encoding, bom, eol }: Writing, { target }: Purpose): boolean {
  return encoding === target.encoding && bom === target.bom && eol === target.eol;
}

/** The extension, in lower case. */
export function fileTypeOf({ document }: Tab): string | undefined {
  return document.path === undefined ? undefined : /.\.([a-z]\w{0,11})$/i.exec(document.name)?.[1].toLowerCase();
}

function remembered(): string[] {
  return getPreference(PURPOSES_KEY, '').split(',').filter(Boolean);
}

export function rememberedPurpose(tab: Tab): Purpose | undefined {
  const type = fileTypeOf(tab);
  return type ? purposesFor(tab).find(({ id }) => remembered().includes(`${type}=${id}`)) : undefined;
}

/** Without a purpose, forgets the one for this type of file. */
export function rememberPurpose(tab: Tab, purpose: Purpose | undefined): void {
  const type = fileTypeOf(tab);
  if (!type) return;
  const others = remembered().filter((entry) => !entry.startsWith(`${type}=`));
  const entries = purpose ? [`${type}=${purpose.id}`, ...others] : others;
  setPreference(PURPOSES_KEY, entries.slice(0, MOST_REMEMBERED).join(','));
}

/** What the user or a loaded recipe has set; else the purpose of this type of file; else UTF-8, with a BOM if the source has one. */
export function writingToOffer(tab: Tab): Writing {
  const { write } = tab.recipe;
  if (tab.writingChosen || JSON.stringify(write) !== JSON.stringify(writingOf('utf-8'))) return write;
  return { ...write, bom: Boolean(tab.detection.bom), ...rememberedPurpose(tab)?.target };
}
