import { printable } from '../../../1-text/printable';
import { encodingTitle } from '../../../2-codecs/base/catalogue';
import type { Recipe } from '../../../5-recipe/recipe';
import type { ConversionReport } from '../report';

/** What the output still says of its encoding, and may be false. */
export function leftoverWarnings({ leftovers = {} }: ConversionReport, { write }: Recipe): string[] {
  const { declaration, 'table-charset': table, 'binary-string': binary, 'php-length': php } = leftovers;
  const target = encodingTitle(write.encoding);
  return [
    declaration &&
      `It still declares “${printable(declaration.label)}” at offset ${declaration.offset}: that kind of declaration has no name for ${target}.`,
    table &&
      `A table or database is still stored as ${table.label}, the first at offset ${table.offset}. The import converts the text to that set, and loses any character that it lacks; change it in the dump if the data is to be stored in ${target}.`,
    binary &&
      `It may hold binary data (${binary.label} at offset ${binary.offset}). Unless it was dumped with --hex-blob, those bytes are converted like text, and may be changed.`,
    php &&
      `The length of a PHP serialized string (${php.label} at offset ${php.offset}, and perhaps others) counts bytes, and does not fit its text in ${target}. PHP drops such a value unless it gets the text in the old encoding, or the length is recounted.`,
  ].filter((sentence) => sentence !== undefined);
}
