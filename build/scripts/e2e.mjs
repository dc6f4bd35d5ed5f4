// npm run test:e2e [-- PLAYWRIGHT ARGUMENTS]: tests what is built in out/.
import { spawnSync } from 'node:child_process';
import { findElectron } from '../runtime/find-electron.mjs';
import { hasDisplay, hasXvfb, prepareSystem } from '../runtime/linux.mjs';
import { binOf, main, ROOT } from './project.mjs';

await main(() => {
  const { folder, executable, origin } = findElectron(ROOT);
  prepareSystem(executable, { xvfb: !hasDisplay(), chromium: true });

  const env = { ...process.env };
  if (origin !== 'download') env.ELECTRON_OVERRIDE_DIST_PATH = folder;
  delete env.ELECTRON_RUN_AS_NODE;
  const command = [
    process.execPath,
    binOf('@playwright/test', 'playwright'),
    'test',
    '--config=build/playwright.config.mts',
  ];
  // Also on a desktop: there the tests would fight the user for the focus and the clipboard.
  if (hasXvfb()) {
    const display = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'];
    const remember = ['sh', '-c', 'SECOND_DISPLAY=$DISPLAY SECOND_XAUTHORITY=$XAUTHORITY exec "$@"', 'sh'];
    command.unshift(...display, ...remember, ...display);
    env.XDG_SESSION_TYPE = 'x11';
    delete env.WAYLAND_DISPLAY;
  }
  const args = [...command.slice(1), ...process.argv.slice(2)];
  process.exitCode = spawnSync(command[0], args, { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1;
});
