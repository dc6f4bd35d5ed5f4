import type { EditFinder } from '../../1-text/edits/edit-finder';
import { type EditListener, EditStream } from '../../1-text/edits/edit-stream';
import { UserError } from '../../1-text/errors';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec, EncodeHooks, Encoder } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { withinColumns } from '../../3-syntax/each-value';
import { keepingStructure } from '../../3-syntax/keep-structure';
import type { Structure } from '../../3-syntax/structure';
import { syntaxOf } from '../../3-syntax/syntaxes';
import { lineEndingsFinder } from '../../4-steps/line-endings/finder';
import type { Recipe, Writing } from '../../5-recipe/recipe';
import { normalizeFinder, WHOLE_CLUSTERS } from './clusters';
import { DeclarationFinder } from './declarations/declaration-finder';
import { followsPhp, PhpLengths } from './declarations/php-lengths';
import { KeepingEncoder } from './keep-invalid';
import { invalidBytesFinder, substituteFor } from './losses';
import { MeantNotes } from './meant-notes';
import { byFirstOffset, type CharacterTally, type ConversionReport, tallyKey } from './report';
import { AS_VARIANT, standInFinder } from './stand-ins';
import { writesStandIns } from './structure';
import { countSupersetOnly } from './superset-only';

export interface WriterOptions {
  nelEndsLine: boolean;
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued: boolean;
  /** The text starts where its file does. */
  fromStart: boolean;
  /** Gets the text that the output is meant to read as, with every change of the writer's. Verifying rests on it. */
  onMeant?: (text: string) => void;
  structure?: Structure;
  /** What the text was read and changed by, which its declarations depend on. */
  recipe: Recipe;
}

/** The codec to write with; throws if it cannot write what is asked. */
export function targetCodec({ encoding, bom }: Writing): Codec {
  const codec = getCodec(encoding);
  if (codec.decodeOnly) throw new UserError('usage', `${codec.title} can be read but not written.`);
  if (bom && !codec.bom) throw new UserError('usage', `${codec.title} has no byte order mark.`);
  return codec;
}

/** Tells of a finder's own edits, whatever becomes of them. */
function noting(finder: EditFinder, onEdit: EditListener): EditFinder {
  return {
    find(text, final) {
      const found = finder.find(text, final);
      for (const edit of found.edits) onEdit(edit, text);
      return found;
    },
  };
}

/** The writing half of the pipeline: text in, bytes out, and every change entered in the report. */
export class TextWriter {
  private readonly codec: Codec;
  private readonly encoder: Encoder;
  private readonly stages: EditStream[] = [];
  private readonly tallies = new Map<number, CharacterTally>();
  private readonly standInsFound = new Map<number, string | undefined>();
  private bom: string;
  private readonly declarations?: DeclarationFinder;
  readonly php?: PhpLengths;
  private readonly structure?: Structure;
  /** Stand-ins are put in by a stage, so the encoder must not add any. */
  private readonly spellsStandIns: boolean;
  private readonly onMeant: WriterOptions['onMeant'];

  constructor(
    private readonly writing: Writing,
    private readonly report: ConversionReport,
    { nelEndsLine, continued, fromStart, onMeant, structure, recipe }: WriterOptions,
  ) {
    this.onMeant = onMeant;
    this.structure = structure;
    this.spellsStandIns = (structure !== undefined || writing.inColumns !== undefined) && writesStandIns(writing);
    this.codec = targetCodec(writing);
    const refuse = (): void => {
      report.refused = true;
    };
    this.encoder = writing.onInvalid === 'keep' ? new KeepingEncoder(this.codec, refuse) : this.codec.createEncoder();
    this.bom = writing.bom && !continued ? '\ufeff' : '';
    const add = (finder: EditFinder, onEdit?: EditListener): number => this.stages.push(new EditStream(finder, onEdit));
    if (writing.updateDeclaration && fromStart) {
      this.declarations = new DeclarationFinder(recipe, continued, report);
      add(this.declarations);
    }
    if (writing.eol !== 'keep') {
      add(
        keepingStructure(lineEndingsFinder(writing.eol, nelEndsLine), structure, 'line-ends'),
        () => report.lineEndingsChanged++,
      );
    }
    add(WHOLE_CLUSTERS);
    const invalid = noting(invalidBytesFinder(writing.onInvalid, this.codec), (edit, text) => {
      report.invalid ??= { count: 0, firstOffset: text.starts[edit.from] };
      report.invalid.count++;
      report.refused ||= writing.onInvalid === 'fail';
    });
    const spellsInvalid = structure && writing.onInvalid !== 'fail' && writing.onInvalid !== 'keep';
    add(spellsInvalid ? this.spelledOrRefused(invalid) : invalid);
    if (spellsInvalid) add(invalidBytesFinder('fail', this.codec));
    // Dropping invalid bytes can bring a letter and a mark together.
    if (writing.onInvalid === 'drop' || writing.onInvalid === 'fail' || spellsInvalid) add(WHOLE_CLUSTERS);
    if (writing.normalize !== 'none') {
      add(keepingStructure(this.inColumns(normalizeFinder(writing.normalize)), structure), () => report.normalized++);
      if (structure) add(WHOLE_CLUSTERS);
    }
    if (this.spellsStandIns) {
      add(this.spelledOrRefused(this.standIns()));
      add(WHOLE_CLUSTERS);
    }
    if (fromStart && followsPhp(recipe)) {
      this.php = new PhpLengths(recipe, report);
      add(this.php);
    }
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
        const offset = starts[index - bom.length];
        const { writtenAs } = this.count(
          report.unmappable,
          codePoint,
          offset,
          this.spellsStandIns ? undefined : this.standInFor(codePoint),
        );
        report.refused ||= writtenAs === undefined;
        return writtenAs ?? '';
      },
      variant: (index, codePoint, readsBackAs) => {
        this.count(report.variants, codePoint, starts[index - bom.length], readsBackAs);
      },
    };
    return this.encode(bom + text, final, hooks);
  }

  private standInFor(codePoint: number): string | undefined {
    if (!this.standInsFound.has(codePoint)) {
      const ownEscape = this.structure && syntaxOf(this.structure.format).escape;
      this.standInsFound.set(codePoint, substituteFor(codePoint, this.writing, this.codec, ownEscape));
    }
    return this.standInsFound.get(codePoint);
  }

  private standIns(): EditFinder {
    const { writing, report } = this;
    const finder = standInFinder(this.codec, {
      forUnmappable: (codePoint) => this.standInFor(codePoint),
      isEscape: (codePoint) =>
        writing.onUnmappable === 'escape' && !(String.fromCodePoint(codePoint) in writing.substitutes),
    });
    return noting(this.inColumns(finder), (edit, { text, starts }) => {
      const list = edit.cause === AS_VARIANT ? report.variants : report.unmappable;
      this.count(list, text.codePointAt(edit.from) ?? 0, starts[edit.from], edit.text);
    });
  }

  private inColumns(finder: EditFinder): EditFinder {
    const { inColumns } = this.writing;
    return inColumns ? withinColumns(() => finder, inColumns, this.structure) : finder;
  }

  private spelledOrRefused(finder: EditFinder): EditFinder {
    const { structure } = this;
    const onEncounter: Structure['onEncounter'] = (encounter, offset) =>
      structure?.onEncounter?.(encounter === 'withheld' ? 'unwritable' : encounter, offset);
    return keepingStructure(finder, structure && { ...structure, onEncounter });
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
    writtenAs: string | undefined,
  ): CharacterTally {
    const key = list === this.report.variants ? -codePoint : tallyKey(codePoint, writtenAs);
    let tally = this.tallies.get(key);
    if (!tally) {
      tally = { codePoint, count: 0, firstOffset, writtenAs };
      this.tallies.set(key, tally);
      const added = tally;
      list.splice(list.findLastIndex((other) => byFirstOffset(other, added) < 0) + 1, 0, added);
    }
    tally.count++;
    return tally;
  }
}
