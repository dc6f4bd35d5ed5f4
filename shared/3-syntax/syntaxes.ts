import type { Format } from './format';
import { jsonSyntax } from './lexers/json';
import { mailSyntax } from './lexers/mail';
import { markupSyntax } from './lexers/markup';
import { propertiesSyntax } from './lexers/properties';
import { sqlSyntax } from './lexers/sql';
import { tableSyntax } from './lexers/table';
import { vcardSyntax } from './lexers/vcard';
import type { Syntax } from './syntax';

const made = new WeakMap<Format, Syntax>();

function create(format: Format): Syntax {
  switch (format.name) {
    case 'csv':
      return tableSyntax(format);
    case 'json':
      return jsonSyntax;
    case 'xml':
    case 'html':
      return markupSyntax(format.name === 'html');
    case 'sql':
      return sqlSyntax(format.dialect === 'mysql');
    case 'properties':
      return propertiesSyntax;
    case 'vcard':
      return vcardSyntax(format.early === true);
    case 'mail':
      return mailSyntax;
  }
}

export function syntaxOf(format: Format): Syntax {
  const syntax = made.get(format) ?? create(format);
  made.set(format, syntax);
  return syntax;
}
