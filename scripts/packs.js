import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const typicalRuns = [
  [
    ['convert', 'theme.css', '--analyze'],
    ['convert', 'theme.css', '--output', '-'],
  ],
  [
    ['render', 'kitty.conf', '--source', 'colors.json'],
    ['render', 'kitty.conf', '--source', 'nord', '--output', 'out'],
  ],
  [['preview', 'wallpaper.svg', '--no-cache']],
  [['slides', 'new', 'wallpaper.svg', '--name', 'talk', '--output', 'themes']],
  [
    ['generate', 'wallpaper.svg', '--config', 'config.toml'],
    ['generate', 'wallpaper.svg', '--config', 'config.toml'],
  ],
];

async function warmUp(commandLines) {
  const home = mkdtempSync(join(tmpdir(), 'hueport-build-'));
  try {
    cpSync('examples', home, { recursive: true });
    // With no XDG variables, everything that the commands write stays in the scratch folder.
    const env = { HOME: home, USERPROFILE: home };
    await promisify(execFile)(process.execPath, [resolve('scripts/warm-up.js'), JSON.stringify(commandLines)], {
      cwd: home,
      env,
    });
  } catch (error) {
    console.warn(
      `The warm-up of "${commandLines[0][0]}" failed, so it may start more slowly: ${error.stderr || error.message}`,
    );
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** Compiling the bundle takes longer than most commands, so it is done once, here. */
export const writePacks = () => Promise.all(typicalRuns.map(warmUp));
