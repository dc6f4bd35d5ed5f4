import { isUtf8 } from 'node:buffer';
import { byLine } from '../../1-text/edits/by-line';
import type { EditFinder } from '../../1-text/edits/edit-finder';
import { lineWise } from '../../1-text/edits/line-wise';
import type { StepKernel } from '../frame/step-kind';
import type { MojibakeStep } from './chain/schema';
import { findLost } from './lost/lost';
import { repairerFor } from './search/line-repairer';
import { Sieve } from './sieve/sieve';

export function mojibakeFinder(step: MojibakeStep): EditFinder {
  const repairer = repairerFor(step);
  return lineWise((lines) => byLine(lines, (line, offset) => repairer.edits(line, offset)), repairer.chooseCut);
}

/** Finds text that was destroyed. The `text` of each edit is the account of the loss. */
export function lostTextFinder(step: MojibakeStep): EditFinder {
  return lineWise(
    (lines) => findLost(lines, step).map(({ from, to, message }) => ({ from, to, text: message })),
    repairerFor(step).chooseCut,
  );
}

export function mojibakeKernel(step: MojibakeStep): StepKernel {
  const sieve = new Sieve(step);
  return (bytes, offset) => sieve.repairLines(bytes, offset);
}

export function undamagedTest(step: MojibakeStep): (utf8: Buffer) => boolean {
  const sieve = new Sieve(step);
  const isKept = (line: string, bytes: Buffer): boolean =>
    isUtf8(bytes) ? sieve.repairLines(bytes)?.changes === 0 : repairerFor(step).edits(line, 0).length === 0;
  return (utf8) => sieve.passes(utf8, (line, bytes) => isKept(line, bytes) && !sieve.hasLostText(line));
}
