// The statements of a dump that name its encoding, and the tables and literals that have their own.
import type { EditFinder } from '../../../1-text/edits/edit-finder';
import { findEncoding } from '../../../2-codecs/base/catalogue';
import { getCodec } from '../../../2-codecs/registry';
import { staleIn } from '../../../3-syntax/declarations';
import type { Format } from '../../../3-syntax/format';
import { LazyLexer } from '../../../3-syntax/lazy-lexer';
import { DUMP_SYNTAXES, MYSQL_LABELS, POSTGRES_LABELS } from '../../../3-syntax/program-declarations';
import { cursorOn, SYNTAX_START } from '../../../3-syntax/syntax';
import { syntaxOf } from '../../../3-syntax/syntaxes';
import type { Recipe } from '../../../5-recipe/recipe';
import { type ConversionReport, type LeftoverKind, noteLeftover } from '../report';
import { type Pending, pending } from './pending';

/** No statement or clause that is looked for is longer. */
export const LONGEST_CLAUSE = 160;

const STORED_AS = /^(?:(?:CHARSET|CHARACTER SET)[ =]{1,3}['"`]?(\w{1,20})|ENCODING[ =]{1,3}'(\w{1,20}))/i;
/** MySQL marks a literal of raw bytes. MariaDB does not, so there the type of a column is the only sign. */
const BINARY = /^(?:` )?(\w*(?:binary|blob))/i;
/** A literal that does not end within the clause may hold anything. */
const ASCII_BINARY = /^_binary ?'(?:[^'\\\x80-\uffff]|\\[\0-\x7f]|'')*'(?!')/i;
/** Each of them holds one of these words, which are quicker to find. */
const SIGN = /CHARSET|CHARACTER|ENCODING|NAMES|BINARY|BLOB/i;
const OPENING =
  /SET\s+(?:NAMES|CHAR|(?:SESSION )?CLIENT_ENCODING|SESSION|@@)|CHARSET|CHARACTER SET|\\encoding|ENCODING[ =]+'|_BINARY ?'|` (?:(?:TINY|MEDIUM|LONG)?BLOB|(?:VAR)?BINARY\()/gi;

export interface Clause {
  at: number;
  end: number;
  edits: Pending[];
  leftover?: { kind: LeftoverKind; label: string };
}

/** The set that a table, column or database is stored in, if text in the target may not fit it. */
function narrowStorage(clause: string, { write }: Recipe): string | undefined {
  const [, mysql, postgres] = STORED_AS.exec(clause) ?? [];
  const encoding = findEncoding(mysql ? MYSQL_LABELS.toName(mysql) : POSTGRES_LABELS.toName(postgres ?? ''))?.name;
  const label: string | undefined = mysql ?? postgres;
  const isTarget = encoding === write.encoding || MYSQL_LABELS.toLabel(getCodec(write.encoding)) === label;
  const holdsTarget = encoding === 'utf-8' || encoding === 'us-ascii' || write.encoding === 'us-ascii';
  return encoding && !holdsTarget && !isTarget ? label : undefined;
}

function leftoverOf(clause: string, recipe: Recipe): Clause['leftover'] {
  const { read, write, steps } = recipe;
  if (read.encoding === write.encoding && !steps.some((step) => step.enabled)) return undefined;
  const [, binary] = BINARY.exec(clause) ?? [];
  if (binary) return ASCII_BINARY.test(clause) ? undefined : { kind: 'binary-string', label: binary };
  const label = narrowStorage(clause, recipe);
  return label === undefined ? undefined : { kind: 'table-charset', label };
}

/** The clauses before `limit` that a conversion must change or warn of, if they stand in code. */
export function* clausesIn(text: string, limit: number, recipe: Recipe): Generator<Clause> {
  const target = getCodec(recipe.write.encoding);
  for (const { index: at, 0: opening } of SIGN.test(text) ? text.matchAll(OPENING) : []) {
    if (at >= limit) return;
    const clause = text.slice(at, at + LONGEST_CLAUSE);
    // A dump in any set has its tables' definitions in UTF-8, and says so. That holds while their bytes stay.
    if (recipe.read.encoding === target.name && /^SET\s+character_set_client/i.test(clause)) continue;
    const edits = (BINARY.test(clause) ? [] : staleIn(clause, target, DUMP_SYNTAXES))
      .filter(({ start }) => start === 0)
      .map((stale) => pending({ ...stale, from: at + stale.from, to: at + stale.to }));
    const leftover = leftoverOf(clause, recipe);
    if (edits.length > 0 || leftover) yield { at, end: edits.at(-1)?.to ?? at + opening.length, edits, leftover };
  }
}

export function dumpDeclarations(recipe: Recipe, format: Format, report: ConversionReport): EditFinder {
  const syntax = syntaxOf(format);
  const lexer = new LazyLexer(syntax, () => SYNTAX_START);
  return {
    find({ text, starts }, final) {
      const edits: Pending[] = [];
      let limit = final ? text.length : Math.max(0, text.length - LONGEST_CLAUSE);
      if ((text.codePointAt(limit - 1) ?? 0) > 0xffff) limit--;
      let settled = limit;
      lexer.open(text);
      for (const { at, end, leftover, edits: found } of clausesIn(text, limit, recipe)) {
        settled = Math.max(settled, end);
        if (syntax.next({ ...cursorOn(text, lexer.at(at)), at, end: at + 1 }) !== 'syntax') continue;
        edits.push(...found);
        if (leftover) noteLeftover(report, leftover.kind, starts[at], leftover.label);
      }
      lexer.close(settled);
      return { edits, settled };
    },
  };
}
