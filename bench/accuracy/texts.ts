// Words, lines, documents and mixed files, made of text that the model was not trained on.
import { corpusLines } from '../../build/language/corpus';
import type { Random } from '../../build/language/random';
import { decodeAll, encodeAll } from '../../shared/2-codecs/base/whole';
import { getCodec } from '../../shared/2-codecs/registry';
import type { Sample } from './cases';
import { DOCUMENTS } from './documents';
import { PAIRINGS } from './encodings';

type Part = [encoding: string, text: string];

const CASES_EACH: Record<string, number> = { 'two-words': 10, 'one-line': 30, paragraph: 6, markup: 6 };
const MIXED_EACH = 6;
const SEVERAL_EACH = 100;
const APPENDED = ['utf-8 utf-16le', 'utf-8 utf-16le', 'utf-8 utf-16le utf-8', 'utf-16le utf-8'];

function encode(encoding: string, text: string): Uint8Array {
  return encodeAll(getCodec(encoding), text) ?? new Uint8Array(0);
}

function many<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** Draws lines that the encoding holds. Undefined if there are too few. */
function linesIn(all: readonly string[], encoding: string, random: Random): (() => string) | undefined {
  const drawn = new Set(all.length === 0 ? [] : many(600, () => random.pick(all)));
  const held = [...drawn].filter((line) => decodeAll(getCodec(encoding), encode(encoding, line)).normalize() === line);
  return held.length < 40 ? undefined : () => random.pick(held);
}

function sampleOf(group: string, language: string, parts: readonly Part[]): Sample {
  return {
    group,
    language,
    encoding: [...new Set(parts.map(([encoding]) => encoding))].join('+'),
    bytes: Buffer.concat(parts.map(([encoding, text]) => encode(encoding, text))),
    text: parts.map(([, text]) => text).join(''),
  };
}

function mixedFiles(legacy: string, line: () => string, random: Random): Record<string, Part[]> {
  const either = (index: number): string => (index < 2 ? [legacy, 'utf-8'][index] : random.pick([legacy, 'utf-8']));
  const order = random.pick(APPENDED).split(' ');
  return {
    'mixed/lines': many(4 + random.below(20), (index) => [either(index), `${line()}\n`]),
    'mixed/fields': many(12, (index) => [either(index), line() + ';;\n'[index % 3]]),
    'mixed/utf-16': order.map((encoding) => [encoding, many(1 + random.below(4), () => `${line()}\r\n`).join('')]),
  };
}

interface Writer {
  encoding: string;
  line(): string;
}

/** Two or three of the writers in one file, in each of the ways that they may share it. */
function severalSets(writers: readonly Writer[], random: Random): Record<string, Part[]> {
  const own = many(2 + random.below(2), () => random.pick(writers));
  const part = ({ encoding, line }: Writer, end: string = '\n'): Part => [encoding, line() + end];
  const stray = random.below(40);
  return {
    'mixed/several/blocks': own.flatMap((writer) => many(3 + random.below(15), () => part(writer))),
    'mixed/several/in turn': many(30, () => part(random.pick(own))),
    'mixed/several/one stray line': many(40, (index) => part(own[index === stray ? 1 : 0])),
    'mixed/several/columns': many(12, () => own.map((writer, column) => part(writer, column ? '\n' : ';'))).flat(),
  };
}

export function* textSamples(cache: string, random: Random): Generator<Sample> {
  const isTelling = (line: string): boolean => line.length >= 15 && /[^\0-\x7f]/.test(line);
  const corpus = new Map(Array.from(corpusLines('heldout', cache), ([name, lines]) => [name, lines.filter(isTelling)]));
  const writers: Writer[] = [];
  for (const { language, encoding, family, commonest } of PAIRINGS) {
    const line = linesIn(corpus.get(language) ?? [], encoding, random);
    if (!line) continue;
    if (commonest || /^(?:ibm8(?:50|66)|koi8-r|euc-jp)$/.test(encoding)) writers.push({ encoding, line });
    for (const [kind, make] of Object.entries(DOCUMENTS)) {
      const count = CASES_EACH[kind] / (family === 'legacy' ? 1 : 2);
      yield* many(count, () => sampleOf(`${family}/${kind}`, language, [[encoding, make(line, random)]]));
    }
    for (const files of many(commonest ? MIXED_EACH : 0, () => mixedFiles(encoding, line, random))) {
      for (const [group, parts] of Object.entries(files)) yield sampleOf(group, language, parts);
    }
  }
  for (const files of many(SEVERAL_EACH, () => severalSets(writers, random))) {
    for (const [group, parts] of Object.entries(files)) yield sampleOf(group, 'several', parts);
  }
}
