import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { parseSync } from 'editorconfig';
import { expect } from 'vitest';
import { listFiles } from '../../engine/4-jobs/batch/list-files';
import { encoded, FRENCH, PNG, test } from '../testing/run';
import { editorconfigLabels } from './editorconfig';
import { gitignoreTest } from './gitignore';

test('a folder is listed as git would, with the rules of every level', ({ temp }) => {
  const kept = ['a.txt', 'build.txt', 'keep.log', 'sub/build/x', 'sub/deep/own', 'sub/top', 'sub/w.log', 'z/a.tmp'];
  const ignored = [
    'a.log',
    'build/x',
    'private',
    'top',
    'sub/a.log',
    'sub/own',
    'sub/deep/a.tmp',
    '[x]/a',
    'z/build/x',
  ];
  for (const name of [...kept, ...ignored]) temp.write(name, '');
  temp.write('.git/info/exclude', 'private\n.gitignore');
  temp.write('.gitignore', '\ufeff*.log\r\n!keep.log\r\nbuild/\r\n/top\r\n');
  temp.write('sub/.gitignore', '# a comment\n!w.log\n!build/\n/own\n*.tmp\n');
  temp.write('[x]/.gitignore', 'a');
  const listed = (folder) =>
    listFiles([temp.path(folder)], undefined, gitignoreTest).map(({ path }) =>
      relative(temp.path(), path).replaceAll('\\', '/'),
    );
  expect(listed('').sort()).toEqual(kept);
  expect(listed('sub').sort()).toEqual(kept.filter((name) => name.startsWith('sub/')));
});

test('sections match the paths that they match for the editorconfig package', ({ temp }) => {
  const globs = [
    '*',
    '*.txt',
    '/a.txt',
    'lib/**.js',
    'lib/*.js',
    'lib/**/c.js',
    '*.{js,txt}',
    '{a,{b,c}}.js',
    '[ab].*',
    '[!a].js',
    '?.txt',
    'f{1..12}',
    '{one}',
    '**/x/*',
  ];
  const paths = [
    'a.txt',
    'lib/a.txt',
    'lib/b.js',
    'lib/c.js',
    'lib/x/c.js',
    'o/lib/b.js',
    'f7',
    'f13',
    '{one}',
    'one',
    '.hidden',
  ];
  for (const [index, glob] of globs.entries()) {
    temp.write(`${index}/.editorconfig`, `root = true\n[${glob}]\nCharset = Latin1\n`);
    const files = paths.map((path) => temp.path(`${index}/${path}`));
    expect(files.map(editorconfigLabels()), glob).toEqual(files.map((file) => parseSync(file).charset));
  }
});

test('check holds each file to its charset, and reports for GitHub and in SARIF', ({ cli, temp }) => {
  temp.write(
    '.editorconfig',
    'root = true\n[*]\ncharset = utf-8\n[*.ps1]\ncharset = utf-8-bom\n[old/**]\ncharset = latin1',
  );
  temp.write('free/.editorconfig', '[*]\ncharset = unset');
  temp.write('.gitignore', 'ignored.txt');
  for (const name of ['ignored.txt', 'old/a.txt', 'free/a.txt']) temp.write(name, encoded(FRENCH, 'latin1'));
  temp.write('bom.txt', '\ufeffé');
  temp.write('bom.ps1', '\ufeffé');
  temp.write('image.png', PNG);
  temp.write('é, 100%.txt', 'fine\nLe cafÃ© est prêt\n');
  const command = 'check . --gitignore --expect editorconfig --report';

  const github = cli.run(`${command} github`);
  expect([github.status, ...github.out.split('\n').sort()]).toEqual([
    1,
    '',
    expect.stringMatching(/^::error file=bom\.txt,title=Mojiscope%3A encoding::.*with a byte order mark/),
    expect.stringMatching(/^::error file=é%2C 100%25\.txt,line=2,title=Mojiscope%3A mojibake::/),
  ]);

  const [log] = cli.run(`${command} sarif missing.txt`).json();
  const ajv = new (schema.$schema.includes('draft-04') ? Ajv04 : Ajv)({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  const validate = ajv.compile(schema);
  expect([validate(log), validate.errors, validate({ ...log, version: '3' })]).toEqual([true, null, false]);
  const places = log.runs[0].results.map(
    ({ ruleId, locations: [{ physicalLocation: at }] }) =>
      `${ruleId} ${at.artifactLocation.uri}:${at.region.startLine}`,
  );
  expect(places.sort()).toEqual([
    'encoding bom.txt:1',
    'mojibake %C3%A9%2C%20100%25.txt:2',
    'unreadable missing.txt:1',
  ]);

  const hook = readFileSync('.pre-commit-hooks.yaml', 'utf8');
  const words = [/entry: mojiscope (.*)/.exec(hook)[1], .../args: \[(.*)\]/.exec(hook)[1].split(', ')];
  expect(['bom.ps1', 'bom.txt'].map((file) => cli.run([...words, file]).status)).toEqual([0, 1]);
});
