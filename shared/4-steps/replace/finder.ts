import { startOf } from '../../1-text/edits/apply-edits';
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { UserError } from '../../1-text/errors';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import type { StepKernel } from '../frame/step-kind';
import { blockEndIn, Matcher } from './matcher';
import {
  assertPattern,
  describeOverrun,
  escapeRegExp,
  literalText,
  type Pattern,
  patternRegExp,
  typedBytes,
} from './pattern';
import { outsideMatches, plainTextKernel, suitsKernel } from './plain-text';

interface Replacement {
  pattern: Pattern;
  replacement: string;
}

type Replacer = (captures: RegExpExecArray) => string;

const TEMPLATE_TOKENS = /(\$(?:[$&]|\d\d?|<[^>]*>)|\\(?:[nrt\\]|u[0-9a-fA-F]{4}))/;
const FIXED_TOKENS: Record<string, string> = { $$: '$', '\\n': '\n', '\\r': '\r', '\\t': '\t', '\\\\': '\\' };

function expandToken(token: string, captures: RegExpExecArray): string {
  if (token in FIXED_TOKENS) return FIXED_TOKENS[token];
  if (token[0] === '\\') return String.fromCharCode(Number.parseInt(token.slice(2), 16));
  if (token === '$&') return captures[0];
  if (token[1] === '<') {
    const name = token.slice(2, -1);
    return captures.groups && name in captures.groups ? (captures.groups[name] ?? '') : token;
  }
  const group = Number(token.slice(1));
  if (group < captures.length) return captures[group] ?? '';
  return token.length > 2 ? expandToken(token.slice(0, 2), captures) + token[2] : token;
}

/** `$1`, `$<name>`, `$&` and `$$` as in JavaScript, and `\n`, `\r`, `\t`, `\\` and `\uNNNN`. */
function templateReplacer(template: string): Replacer {
  const parts = template.split(TEMPLATE_TOKENS);
  return (captures) => parts.reduce((text, part, index) => text + (index % 2 ? expandToken(part, captures) : part), '');
}

function compile({ pattern, replacement }: Replacement, encoding: string): [RegExp, Replacer] {
  assertPattern(pattern);
  if (pattern.mode === 'regex') return [patternRegExp(pattern), templateReplacer(replacement)];
  const asText = (hex: string): string => decodeAll(getCodec(encoding), typedBytes(hex));
  const text = pattern.mode === 'hex' ? asText(replacement) : literalText(replacement);
  if (pattern.mode === 'text') return [patternRegExp(pattern), () => text];
  const sought = asText(pattern.source);
  if (sought === '')
    throw new UserError('usage', 'These bytes stand for no text, so they cannot be replaced everywhere.');
  return [new RegExp(escapeRegExp(sought), 'gu'), () => text];
}

/** Hex stands for the whole characters, or invalid bytes, that it is in `encoding`, so no character is cut in two. */
export function replaceFinder(step: Replacement, encoding: string): EditFinder {
  const [pattern, replace] = compile(step, encoding);
  const matcher = new Matcher(pattern);
  return {
    find(mapped, final) {
      const { matches, overruns, settled } = matcher.find(mapped.text, final, (index) => blockEndIn(mapped, index));
      if (overruns.length > 0) {
        throw new UserError('usage', `${describeOverrun(startOf(mapped, overruns[0]))} Narrow it and try again.`);
      }
      const edits: TextEdit[] = [];
      for (const { from, to, captures } of matches) {
        const text = replace(captures);
        if (text !== captures[0]) edits.push({ from, to, text });
      }
      return { edits, settled };
    },
  };
}

export function replaceBarrier(pattern: Pattern): ((character: string) => boolean) | undefined {
  return pattern.mode === 'text' ? outsideMatches(pattern) : undefined;
}

export function suitsReplaceKernel({ pattern, replacement }: Replacement): boolean {
  return suitsKernel(pattern, replacement);
}

export function replaceKernel({ pattern, replacement }: Replacement): StepKernel {
  return plainTextKernel(pattern, replacement);
}
