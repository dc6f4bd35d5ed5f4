import { lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { anchorOf } from './pages';

type RenderLink = (href: string, content: ReactNode) => ReactNode;

function table({ header, rows }: Tokens.Table, link: RenderLink): ReactNode {
  const row = (cells: Tokens.TableCell[], Cell: 'th' | 'td', key?: number): ReactNode => (
    <tr key={key}>
      {cells.map((cell, index) => (
        <Cell key={index}>{elements(cell.tokens, link)}</Cell>
      ))}
    </tr>
  );
  return (
    <table>
      <thead>{row(header, 'th')}</thead>
      <tbody>{rows.map((cells, index) => row(cells, 'td', index))}</tbody>
    </table>
  );
}

function element(token: MarkedToken, link: RenderLink): ReactNode {
  const content = 'tokens' in token && token.tokens ? elements(token.tokens, link) : 'text' in token && token.text;
  switch (token.type) {
    case 'heading':
      return createElement(`h${token.depth}`, { 'data-anchor': anchorOf(token.text) }, content);
    case 'paragraph':
      return <p>{content}</p>;
    case 'list':
      return createElement(token.ordered ? 'ol' : 'ul', undefined, elements(token.items, link));
    case 'list_item':
      return <li>{content}</li>;
    case 'table':
      return table(token, link);
    case 'code':
      return <pre>{content}</pre>;
    case 'codespan':
      return <code>{content}</code>;
    case 'strong':
    case 'em':
      return createElement(token.type, undefined, content);
    case 'link':
      return link(token.href, content);
    default:
      return content;
  }
}

function elements(tokens: readonly Token[], link: RenderLink): ReactNode {
  return tokens.map((token, index) => <Fragment key={index}>{element(token as MarkedToken, link)}</Fragment>);
}

/** Makes elements, never HTML, so nothing in a page can load or run anything. */
export function Markdown({ text, link }: { text: string; link: RenderLink }): ReactNode {
  return elements(lexer(text), link);
}
