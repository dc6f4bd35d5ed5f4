import type { EditFinder } from '../../1-text/edits/edit-finder';
import { type EditListener, EditStream } from '../../1-text/edits/edit-stream';
import { UserError } from '../../1-text/errors';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec, EncodeHooks, Encoder } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { lineEndingsFinder } from '../../4-steps/line-endings/finder';
import type { Writing } from '../../5-recipe/recipe';
import { normalizeFinder, WHOLE_CLUSTERS } from './clusters';
import { DeclarationFinder } from './declaration-finder';
import { KeepingEncoder } from './keep-invalid';
import { invalidBytesFinder, substituteFor } from './losses';
import { MeantNotes } from './meant-notes';
import type { CharacterTally, ConversionReport } from './report';
import { countSupersetOnly } from './superset-only';

export interface WriterOptions {
  nelEndsLine: boolean;
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued: boolean;
  /** The text starts where its file does. */
  fromStart: boolean;
  /** Gets the text that the output is meant to read as, with every change of the writer's. Verifying rests on it. */
  onMeant?: (text: string) => void;
}

/** The codec to write with; throws if it cannot write what is asked. */
export function targetCodec({ encoding, bom }: Writing): Codec {
  const codec = getCodec(encoding);
  if (codec.decodeOnly) throw new UserError('usage', `${codec.title} can be read but not written.`);
  if (bom && !codec.bom) throw new UserError('usage', `${codec.title} has no byte order mark.`);
  return codec;
}

/** The writing half of the pipeline: text in, bytes out, and every change entered in the report. */
export class TextWriter {
  private readonly codec: Codec;
  private readonly encoder: Encoder;
  private readonly stages: EditStream[] = [];
  private readonly tallies = new Map<number, CharacterTally>();
  private bom: string;
  private readonly declarations?: DeclarationFinder;
  private readonly onMeant: WriterOptions['onMeant'];

  constructor(
    private readonly writing: Writing,
    private readonly report: ConversionReport,
    { nelEndsLine, continued, fromStart, onMeant }: WriterOptions,
  ) {
    this.onMeant = onMeant;
    this.codec = targetCodec(writing);
    const refuse = (): void => {
      report.refused = true;
    };
    this.encoder = writing.onInvalid === 'keep' ? new KeepingEncoder(this.codec, refuse) : this.codec.createEncoder();
    this.bom = writing.bom && !continued ? '\ufeff' : '';
    const add = (finder: EditFinder, onEdit?: EditListener): number => this.stages.push(new EditStream(finder, onEdit));
    if (writing.updateDeclaration && fromStart) {
      this.declarations = new DeclarationFinder(this.codec, continued, (from, to) => {
        report.declaration ??= { from, to };
      });
      add(this.declarations);
    }
    if (writing.eol !== 'keep') add(lineEndingsFinder(writing.eol, nelEndsLine), () => report.lineEndingsChanged++);
    add(WHOLE_CLUSTERS);
    add(invalidBytesFinder(writing.onInvalid, this.codec), (edit, text) => {
      report.invalid ??= { count: 0, firstOffset: text.starts[edit.from] };
      report.invalid.count++;
      report.refused ||= writing.onInvalid === 'fail';
    });
    // Dropping invalid bytes can bring a letter and a mark together.
    if (writing.onInvalid === 'drop' || writing.onInvalid === 'fail') add(WHOLE_CLUSTERS);
    if (writing.normalize !== 'none') add(normalizeFinder(writing.normalize), () => report.normalized++);
  }

  /** The head has shown that the rest cannot be left to another writer. */
  get needsWholeText(): boolean {
    return this.declarations?.readsEveryLine ?? false;
  }

  push(more: MappedText, final: boolean): Uint8Array {
    const { text, starts } = this.stages.reduce((mapped, stage) => stage.push(mapped, final), more);
    const { bom, report } = this;
    this.bom = '';
    if (this.writing.narrow) countSupersetOnly(this.codec.name, { text, starts }, report);
    const hooks: EncodeHooks = {
      unmappable: (index, codePoint) => {
        const { writtenAs } = this.count(report.unmappable, codePoint, starts[index - bom.length], () =>
          substituteFor(codePoint, this.writing, this.codec),
        );
        report.refused ||= writtenAs === undefined;
        return writtenAs ?? '';
      },
      variant: (index, codePoint, readsBackAs) => {
        this.count(report.variants, codePoint, starts[index - bom.length], () => readsBackAs);
      },
    };
    return this.encode(bom + text, final, hooks);
  }

  private encode(text: string, final: boolean, hooks: EncodeHooks): Uint8Array {
    if (!this.onMeant) return this.encoder.encode(text, final, hooks);
    const notes = new MeantNotes(this.codec, text, hooks);
    const bytes = this.encoder.encode(text, final, notes);
    this.onMeant(notes.meant);
    return bytes;
  }

  private count(
    list: CharacterTally[],
    codePoint: number,
    firstOffset: number,
    writtenAs: () => string | undefined,
  ): CharacterTally {
    const key = list === this.report.variants ? -codePoint : codePoint;
    let tally = this.tallies.get(key);
    if (!tally) {
      tally = { codePoint, count: 0, firstOffset, writtenAs: writtenAs() };
      this.tallies.set(key, tally);
      list.push(tally);
    }
    tally.count++;
    return tally;
  }
}
