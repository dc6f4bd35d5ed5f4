import type { EditFinder } from '../../1-text/edits/edit-finder';
import { matchEdits } from '../../1-text/edits/match-edits';
import { EOL_TEXT, type Eol } from '../../1-text/eol';
import { lineEndRewriter } from '../../2-codecs/kernels/line-endings';
import type { StepKernel } from '../frame/step-kind';

export function lineEndingsKernel(eol: Eol, nelEndsLine: boolean): StepKernel {
  return lineEndRewriter(EOL_TEXT[eol], nelEndsLine);
}

export function lineEndingsFinder(eol: Eol, nelEndsLine: boolean): EditFinder {
  const lineEnd = nelEndsLine ? /\r\n|[\r\n\x85]/g : /\r\n|[\r\n]/g;
  return {
    find({ text }, final) {
      const settled = !final && text.endsWith('\r') ? text.length - 1 : text.length;
      return { edits: matchEdits(text.slice(0, settled), lineEnd, () => EOL_TEXT[eol]), settled };
    },
  };
}
