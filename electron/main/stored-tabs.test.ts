import { readdirSync, readFileSync, rmSync, truncateSync, utimesSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { test } from '../../build/testing/with-temp';
import { closeDocument, memoryDocument, openDocument } from '../engine/1-files/open-file';
import fingerprint from '../engine/5-tasks/fingerprint';
import { StoredTabs } from './stored-tabs';
import { createWorkspace } from './testing/workspace';

const VERSION_1 = readFileSync(new URL('fixtures/tabs-1.json', import.meta.url), 'utf8');
const STORED = JSON.parse(VERSION_1).tabs;
const CAFE = Buffer.from('caf\xe9', 'latin1');

function writeVersion1(temp) {
  temp.write('notes.txt', 'notes');
  temp.write('orders.csv', CAFE);
  temp.write(`tabs/${STORED[2].source.sha256}`, 'abc');
  temp.write(
    'tabs.json',
    VERSION_1.replace(/"\/data\/(.*?)"/g, (_, name) => JSON.stringify(temp.path(name))),
  );
}

/** A run that stores its tabs at once. */
function run(temp) {
  const workspace = createWorkspace(temp);
  const store = new StoredTabs(temp.path(), workspace);
  const notices = store.restore();
  store.save();
  store.flush();
  return { workspace, store, notices, tabs: workspace.keptTabs() };
}

function fingerprintOf(path) {
  const doc = openDocument(path);
  try {
    return fingerprint({ doc });
  } finally {
    closeDocument(doc);
  }
}

test('opens version 1 whole, and stores it again', ({ temp }) => {
  writeVersion1(temp);
  for (const { tabs, notices } of [run(temp), run(temp)]) {
    expect(notices).toEqual([]);
    expect(tabs).toMatchObject(STORED.map(({ source, ...state }) => ({ ...state, fromLastRun: true })));
    expect(tabs.map(({ document }) => document.size)).toEqual([5, 4, 3]);
  }
  expect(fingerprintOf(temp.path('orders.csv'))).toBe(STORED[1].fingerprint);
});

test('fixes wait 30 days for a file that is missing, which is said once', ({ temp }) => {
  writeVersion1(temp);
  rmSync(temp.path('orders.csv'));
  expect(run(temp).notices).toEqual([expect.stringMatching(/orders\.csv.*Your fixes come back/)]);
  expect(run(temp).notices).toEqual([]);
  temp.write('orders.csv', CAFE);
  const { tabs, workspace } = run(temp);
  expect(tabs.at(-1).recipe).toEqual(STORED[1].recipe);
  workspace.closeAll();

  rmSync(temp.path('orders.csv'));
  run(temp);
  vi.setSystemTime(Date.now() + 31 * 86_400_000);
  onTestFinished(() => vi.useRealTimers());
  expect(run(temp).store.data.tabs).toHaveLength(2);
});

test('clearing leaves no path and no pasted text', ({ temp }) => {
  writeVersion1(temp);
  const { workspace, store } = run(temp);
  workspace.tabs.push({ doc: workspace.documents.add(memoryDocument('new', Buffer.from('x'))).doc, unexported: true });
  store.save();
  expect(store.holdsAllFixes()).toBe(true);
  expect(readdirSync(temp.path('tabs'))).toHaveLength(2);
  store.clear();
  expect(store.holdsAllFixes()).toBe(false);
  expect(JSON.parse(readFileSync(temp.path('tabs.json'), 'utf8'))).toEqual({ version: 1, tabs: [] });
  expect(readdirSync(temp.path('tabs'))).toEqual([]);
});

test('a damaged list is set aside, and a newer one is left alone', ({ temp }) => {
  temp.write('tabs.json', VERSION_1.slice(0, 200));
  expect(run(temp).notices).toEqual([expect.stringContaining('tabs.damaged-1.json')]);
  temp.write('tabs.json', '{"version":2}');
  expect(run(temp).notices).toEqual([expect.stringContaining('newer version')]);
  expect(readFileSync(temp.path('tabs.json'), 'utf8')).toBe('{"version":2}');
});

test('a fingerprint follows the bytes of a small file, and also the time of a large one', ({ temp }) => {
  const [one, same, other] = ['a', 'a', 'b'].map((last, n) => temp.write(`${n}.txt`, 'x'.repeat(200_000) + last));
  utimesSync(same, 1, 1);
  expect(fingerprintOf(same)).toBe(fingerprintOf(one));
  expect(fingerprintOf(other)).not.toBe(fingerprintOf(one));
  for (const file of [one, same]) truncateSync(file, 9e6);
  utimesSync(same, 1, 1);
  expect(fingerprintOf(same)).not.toBe(fingerprintOf(one));
});
