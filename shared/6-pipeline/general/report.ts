/** How often something happened, and the byte offset of the first time. */
export interface Tally {
  count: number;
  firstOffset: number;
}

export interface CharacterTally extends Tally {
  codePoint: number;
  /** What stands in the output for it. Undefined if the recipe refuses to go without it. */
  writtenAs?: string;
}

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
  lineEndingsChanged: number;
  /** Sequences that normalisation changed. */
  normalized: number;
  declaration?: { from: string; to: string };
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

function mergeCharacters(tallies: CharacterTally[]): CharacterTally[] {
  const merged = new Map<number, CharacterTally>();
  for (const tally of tallies) merged.set(tally.codePoint, addTallies(merged.get(tally.codePoint), tally));
  return [...merged.values()].sort((a, b) => a.firstOffset - b.firstOffset);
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
    if (part.declaration) whole.declaration = part.declaration;
  }
  whole.unmappable = mergeCharacters(parts.flatMap((part) => part.unmappable));
  whole.variants = mergeCharacters(parts.flatMap((part) => part.variants));
  return whole;
}
