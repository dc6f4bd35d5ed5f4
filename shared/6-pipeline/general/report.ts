import type { CellPlace } from '../../3-syntax/cell-place';
import type { Encounter } from '../../3-syntax/structure';
import type { Flaw } from './flaws';

/** How often something happened, and the byte offset of the first time. */
export interface Tally {
  count: number;
  firstOffset: number;
  /** Of that first time, in the refusal of a table. */
  cell?: CellPlace;
}

export interface CharacterTally extends Tally {
  codePoint: number;
  /** What stands in the output for it. Undefined if the recipe refuses to go without it. */
  writtenAs?: string;
}

/** The changes that met the format's syntax. */
export interface StructureReport extends Partial<Record<Encounter, Tally & { lastOffset: number }>> {
  /** Where the file is malformed. */
  flaw?: Flaw;
  /** A change was spelled for a place that the flaw makes uncertain. */
  restsOnFlaw?: boolean;
  /** A code point whose stand-in breaks the JSON that a value holds. */
  inInnerJson?: number;
}

export type LeftoverKind = 'declaration' | 'table-charset' | 'binary-string' | 'php-length';

/** What a conversion leaves in the text although it may no longer be true: the first place of each kind. */
export type Leftovers = Partial<Record<LeftoverKind, { offset: number; label: string }>>;

/** Everything that a conversion changed, or would have to. */
export interface ConversionReport {
  bytesRead: number;
  bytesWritten: number;
  /** The recipe forbids a loss that the text needs, so the output must be thrown away. */
  refused: boolean;
  invalid?: Tally;
  /** Characters that the target lacks, by first offset. */
  unmappable: CharacterTally[];
  /** Characters that the target holds only as a variant. */
  variants: CharacterTally[];
  /** Characters that only the superset of a `narrow` target has, and the first of them. */
  supersetOnly?: CharacterTally;
  /** For each step of the recipe, the number of places that it changed. */
  stepChanges: number[];
  /** For each step that guessed, the number of places for each of its guesses. */
  guessed?: Record<number, Uint32Array>;
  lineEndingsChanged: number;
  /** Sequences that normalisation changed. */
  normalized: number;
  /** The first that was changed. `from` is empty if the text named none. */
  declaration?: { from: string; to: string };
  /** The lengths of PHP's serialized strings that were corrected. */
  recounted?: Tally;
  leftovers?: Leftovers;
  structure?: StructureReport;
  /** The output was read back, and is the text that was meant. */
  verified?: boolean;
}

export function emptyReport(steps: number): ConversionReport {
  return {
    bytesRead: 0,
    bytesWritten: 0,
    refused: false,
    unmappable: [],
    variants: [],
    stepChanges: new Array<number>(steps).fill(0),
    lineEndingsChanged: 0,
    normalized: 0,
  };
}

export function addTallies<Kind extends Tally>(sum: Kind | undefined, more: Kind): Kind {
  if (!sum) return more;
  return { ...(more.firstOffset < sum.firstOffset ? more : sum), count: sum.count + more.count };
}

const ENCOUNTERS: Encounter[] = ['respelled', 'withheld', 'kept', 'unwritable'];

function addEncounters(report: ConversionReport, encounter: Encounter, more: Tally & { lastOffset: number }): void {
  report.structure ??= {};
  const sum = report.structure[encounter];
  report.structure[encounter] = {
    ...addTallies(sum, more),
    lastOffset: Math.max(sum?.lastOffset ?? 0, more.lastOffset),
  };
}

export function noteLeftover(report: ConversionReport, kind: LeftoverKind, offset: number, label: string): void {
  report.leftovers ??= {};
  report.leftovers[kind] ??= { offset, label };
}

export function noteEncounter(report: ConversionReport, encounter: Encounter, offset: number): void {
  addEncounters(report, encounter, { count: 1, firstOffset: offset, lastOffset: offset });
  report.refused ||= encounter === 'unwritable';
}

/** A character may have a stand-in in one place and none in another. */
export function tallyKey(codePoint: number, writtenAs: string | undefined): number {
  return 2 * codePoint + (writtenAs === undefined ? 1 : 0);
}

export function byFirstOffset(a: CharacterTally, b: CharacterTally): number {
  return a.firstOffset - b.firstOffset || tallyKey(a.codePoint, a.writtenAs) - tallyKey(b.codePoint, b.writtenAs);
}

export function addGuessed(report: ConversionReport, more: ConversionReport['guessed']): void {
  for (const [step, counts] of Object.entries(more ?? {})) {
    report.guessed ??= {};
    const sums = report.guessed[Number(step)];
    if (sums) for (let guess = 0; guess < counts.length; guess++) sums[guess] += counts[guess];
    else report.guessed[Number(step)] = counts.slice();
  }
}

function mergeCharacters(tallies: CharacterTally[]): CharacterTally[] {
  const merged = new Map<number, CharacterTally>();
  for (const tally of tallies) {
    const key = tallyKey(tally.codePoint, tally.writtenAs);
    merged.set(key, addTallies(merged.get(key), tally));
  }
  return [...merged.values()].sort(byFirstOffset);
}

/** The report for a whole file from those for its parts, which may come in any order. */
export function mergeReports(parts: readonly ConversionReport[]): ConversionReport {
  const whole = emptyReport(0);
  for (const part of parts) {
    whole.bytesRead += part.bytesRead;
    whole.bytesWritten += part.bytesWritten;
    whole.refused ||= part.refused;
    whole.lineEndingsChanged += part.lineEndingsChanged;
    whole.normalized += part.normalized;
    part.stepChanges.forEach((count, step) => {
      whole.stepChanges[step] = (whole.stepChanges[step] ?? 0) + count;
    });
    if (part.invalid) whole.invalid = addTallies(whole.invalid, part.invalid);
    if (part.supersetOnly) whole.supersetOnly = addTallies(whole.supersetOnly, part.supersetOnly);
    for (const encounter of part.structure ? ENCOUNTERS : []) {
      const tally = part.structure?.[encounter];
      if (tally) addEncounters(whole, encounter, tally);
    }
    addGuessed(whole, part.guessed);
    // Only the general path that starts a file finds these.
    if (part.declaration) whole.declaration = part.declaration;
    if (part.recounted) whole.recounted = part.recounted;
    if (part.leftovers) whole.leftovers = part.leftovers;
  }
  whole.unmappable = mergeCharacters(parts.flatMap((part) => part.unmappable));
  whole.variants = mergeCharacters(parts.flatMap((part) => part.variants));
  return whole;
}
