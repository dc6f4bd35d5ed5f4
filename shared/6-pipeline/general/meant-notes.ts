import type { Codec, EncodeHooks } from '../../2-codecs/base/codec';

/** Follows an encoder's hooks, to give the text with every stand-in and variant that the encoder owned up to. */
export class MeantNotes implements EncodeHooks {
  private noted = '';
  private done = 0;

  constructor(
    private readonly codec: Codec,
    private readonly text: string,
    private readonly hooks: EncodeHooks,
  ) {}

  get meant(): string {
    return this.noted + this.text.slice(this.done);
  }

  unmappable(index: number, codePoint: number): string {
    const standIn = this.hooks.unmappable(index, codePoint);
    this.note(index, codePoint, /^[ -~]*$/.test(standIn) ? standIn : this.withVariants(standIn));
    return standIn;
  }

  variant(index: number, codePoint: number, readsBackAs: string): void {
    this.hooks.variant(index, codePoint, readsBackAs);
    this.note(index, codePoint, readsBackAs);
  }

  private note(index: number, codePoint: number, text: string): void {
    this.noted += this.text.slice(this.done, index) + text;
    this.done = index + (codePoint > 0xffff ? 2 : 1);
  }

  /** A stand-in may itself be held only as a variant. */
  private withVariants(standIn: string): string {
    const notes = new MeantNotes(this.codec, standIn, { unmappable: () => '', variant() {} });
    this.codec.createEncoder().encode(standIn, true, notes);
    return notes.meant;
  }
}
