import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle, findEncoding } from '../../shared/2-codecs/base/catalogue';
import { encodingsOf, isMixed, readingTitle } from '../../shared/5-recipe/reading';
import type { Reading, Step } from '../../shared/5-recipe/recipe';
import { FINDING_TYPES, type FindingType, type ScanSummary } from '../../shared/7-analysis/findings/finding';
import { recordCaution } from '../../shared/8-planning/conversion/cautions';
import { countedFindings, toneOf, typesFound } from '../findings/counts';
import { isPasted } from '../paste/clipboard';
import { mistakesIn, sureRepair } from '../repair/trial';
import { readsAsDetected } from '../state/reading';
import { editedSize, hasFixes, hasUnexportedFixes } from '../state/recipes';
import { isScanning, type Tab } from '../state/tabs';
import type { Tone } from '../ui/notice';
import { describeMisreading, untriedMix } from './reservations';

/** What the main button does. */
export type Remedy = { label: string } & ({ step: Step; tidyings?: Step[] } | { read: Reading } | { command: string });

export interface Verdict {
  tone: Tone;
  headline: string;
  detail?: string;
  /** The findings that it is about. */
  about?: FindingType;
  remedy?: Remedy;
}

const STRAY_BYTES = 'Type over each place with F2, or choose what becomes of them when you export.';

/** More invalid sequences than this are no accidents to type over. */
const MOST_STRAYS = 100;
/** Two punched cards. */
const SHORTEST_RECORDS = 160;

function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

function readAs(read: Reading): Remedy {
  return { label: `Read as ${readingTitle(read)}`, read };
}

function ofOtherReading(tab: Tab): Verdict | undefined {
  const { detection, recipe, scan } = tab;
  const headline = describeMisreading(tab);
  if (!headline) return undefined;
  const sign = (['invalid', 'c1-control'] as const).find((type) => scan?.counts[type]);
  const detail =
    scan && sign
      ? `As ${readingTitle(recipe.read)} it has ${countedFindings(scan, sign)}.`
      : sentence(detection.reason);
  return { tone: 'warning', headline, detail, remedy: readAs(detection.reading) };
}

function sureRemedy(scan: ScanSummary): Remedy | undefined {
  const repair = sureRepair(scan);
  return repair && { ...repair, label: 'Fix' };
}

function ofMojibake(scan: ScanSummary): Verdict {
  const [commonest, ...others] = mistakesIn(scan);
  const more = others.length > 0 ? `, and ${counted(others.length, 'other mistake')}` : '';
  return {
    tone: 'warning',
    headline: `Garbled text in ${counted(scan.counts.mojibake ?? 0, 'place')}${scan.complete ? '' : ' so far'}.`,
    detail: commonest ? `${commonest}${more}.` : FINDING_TYPES.mojibake.explanation,
    about: 'mojibake',
    remedy: sureRemedy(scan),
  };
}

/** What can be done about all the findings of a type at once. */
export function remedyFor({ scan, recipe, detection }: Tab, type: FindingType): Remedy | undefined {
  if (type === 'mojibake') return scan?.fixes.mojibake && { ...scan.fixes.mojibake, label: 'Repair them all' };
  if (FINDING_TYPES[type].kind === 'lost') return { label: 'Recover lost letters…', command: 'guess.recover' };
  const isDetected = readsAsDetected(recipe.read, detection);
  const { rescue } = detection;
  if (type === 'doubtful' && isDetected && rescue) return { label: 'Read each part in its own encoding', read: rescue };
  if (type !== 'invalid') return scan?.fixes[type];
  if (isDetected && rescue?.mixedWith)
    return { label: `Read them as ${encodingsOf(rescue).slice(1).map(encodingTitle).join(' and ')}`, read: rescue };
  return isDetected && detection.certainty === 'certain' && (scan?.counts.invalid ?? 0) <= MOST_STRAYS
    ? undefined
    : { label: 'Try another encoding', command: 'read.choose' };
}

/** For the findings that are about the file as a whole, where a count would say nothing. */
function wordsFor({ detection, recipe }: Tab, scan: ScanSummary, type: FindingType): Partial<Verdict> {
  const { declaration } = detection;
  // The bar shows the place itself.
  if (type === 'doubtful') return { detail: undefined };
  if (type === 'replacement')
    return { detail: 'An earlier program could not read a character, and left � in its place.' };
  if (type === 'truncated') return { headline: 'The last character is cut short.' };
  if (type === 'length-prefix') return { headline: 'A .NET length prefix stands before the text.' };
  if (type === 'line-ending') {
    const detail = `${counted(scan.counts[type] ?? 0, 'line ends', 'lines end')} differently from the rest.`;
    return { headline: 'The line endings are mixed.', detail };
  }
  if (type !== 'declaration' || !declaration) return {};
  return {
    headline: `The file says “${printable(declaration.label)}”, but it is ${readingTitle(recipe.read)}.`,
    detail: `Programs that trust its ${declaration.syntax} will garble it. An export corrects the name.`,
  };
}

function ofFindings(tab: Tab, severity: 'damage' | 'warning'): Verdict | undefined {
  const { scan, recipe } = tab;
  const [type] = typesFound(scan, severity);
  if (!scan || !type) return undefined;
  if (scan.counts.mojibake) return ofMojibake(scan);
  const remedy = type === 'c1-control' && !scan.fixes[type]?.isSpared ? sureRemedy(scan) : remedyFor(tab, type);
  const where = type === 'invalid' ? ` in ${readingTitle(recipe.read)}` : '';
  const isStray = type === 'invalid' && !remedy;
  const isAlone = scan.complete && !isScanning(tab) && typesFound(scan, 'damage', 'warning').length === 1;
  const strays = isAlone ? `The rest is sound. ${STRAY_BYTES}` : STRAY_BYTES;
  return {
    tone: toneOf(type),
    headline: `${countedFindings(scan, type)}${where}${scan.complete ? '' : ' so far'}.`,
    detail: isStray ? strays : FINDING_TYPES[type].explanation,
    about: type,
    remedy,
    ...wordsFor(tab, scan, type),
  };
}

function ofDoubt({ detection, recipe, readingChosen }: Tab): Verdict | undefined {
  if (readingChosen || !readsAsDetected(recipe.read, detection)) return undefined;
  if (detection.content === 'binary') {
    return {
      tone: 'info',
      headline: 'This does not look like a text file.',
      detail: `${sentence(detection.reason)} You can still inspect and edit its bytes.`,
    };
  }
  const rival = detection.candidates[1];
  if (detection.certainty !== 'close-call' || !rival) return undefined;
  return {
    tone: 'warning',
    headline: `A close call between ${readingTitle(recipe.read)} and ${encodingTitle(rival.encoding)}.`,
    detail: 'Choose the one that reads right to you.',
    remedy: { label: 'Compare', command: 'read.choose' },
  };
}

function ofRegions(tab: Tab): Verdict | undefined {
  const mix = untriedMix(tab);
  if (mix) {
    const detail = sentence(tab.detection.reason);
    return {
      tone: 'warning',
      headline: `This file may mix ${readingTitle(mix, ' and ')}.`,
      detail,
      remedy: readAs(mix),
    };
  }
  if (!isMixed(tab.recipe.read) || hasFixes(tab)) return undefined;
  return {
    tone: 'warning',
    headline: `This file mixes encodings: ${readingTitle(tab.recipe.read)}.`,
    detail: 'Each part is read in its own; an export writes them all in one.',
    remedy: { label: 'Show regions', command: 'regions.show' },
  };
}

function lacksLineEnds({ recipe: { read }, scan }: Tab): boolean {
  const isMainframe = findEncoding(read.encoding)?.nelEndsLine === true;
  return isMainframe && !read.recordLength && scan?.lines === 1 && scan.size >= SHORTEST_RECORDS;
}

/** What is wrong with the file's bytes although its text has no finding. */
function ofBytes(tab: Tab): Verdict | undefined {
  const { read } = tab.recipe;
  const uneven = recordCaution(read, editedSize(tab));
  if (uneven) {
    const remedy = { label: 'Change the length', command: 'read.records' };
    return { tone: 'warning', headline: 'This file does not divide into such records.', detail: uneven, remedy };
  }
  if (!findEncoding(read.encoding)?.undoesDamage || hasFixes(tab)) return undefined;
  return {
    tone: 'warning',
    headline: `This file is damaged: ${readingTitle(read)}.`,
    detail: 'Other programs show it wrongly. The text here is recovered; export a copy to keep it.',
    remedy: { label: 'Export copy', command: 'export.copy' },
  };
}

function ofCleanText(tab: Tab): Verdict {
  const { detection, recipe } = tab;
  const reading = readingTitle(recipe.read);
  if (tab.scanState === 'stopped') {
    const remedy = { label: 'Scan', command: 'scan.start' };
    return {
      tone: 'info',
      headline: 'The scan was stopped.',
      detail: 'Part of the file has not been checked.',
      remedy,
    };
  }
  if (isScanning(tab)) return { tone: 'info', headline: 'Checking the file…' };
  const remedy = { label: 'Export copy', command: 'export.copy' };
  // The bar below it says what to do with pasted text.
  if (isPasted(tab) && hasFixes(tab)) return { tone: 'success', headline: 'No problems left.' };
  if (hasUnexportedFixes(tab)) {
    const detail = 'The file itself is unchanged; export a copy to keep your changes.';
    return { tone: 'success', headline: 'No problems left.', detail, remedy };
  }
  if (hasFixes(tab)) return { tone: 'success', headline: 'No problems left.', detail: 'Your changes are exported.' };
  if (lacksLineEnds(tab)) {
    return {
      tone: 'info',
      headline: 'This file has no line ends.',
      detail: 'Mainframe files often hold records of one length instead.',
      remedy: { label: 'Break into records', command: 'read.records' },
    };
  }
  const isAscii = detection.content === 'ascii' && readsAsDetected(recipe.read, detection);
  const detail = isAscii ? 'Every byte is ASCII.' : `Every byte is valid ${reading}.`;
  return { tone: 'success', headline: 'No problems found.', detail };
}

/** The one thing that the user most needs to know about a file. Notes, which ordinary text has, never count. */
export function verdictOf(tab: Tab): Verdict {
  if (editedSize(tab) === 0 && !hasFixes(tab))
    return { tone: 'info', headline: 'This file is empty.', detail: 'You can type or paste into it.' };
  return (
    ofOtherReading(tab) ??
    ofDoubt(tab) ??
    ofFindings(tab, 'damage') ??
    (tab.scan?.counts.doubtful ? undefined : ofRegions(tab)) ??
    ofFindings(tab, 'warning') ??
    ofBytes(tab) ??
    ofCleanText(tab)
  );
}
