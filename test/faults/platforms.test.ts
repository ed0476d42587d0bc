import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);
const git = (...args) => spawnSync('git', args, { encoding: 'utf8' });

/** What sh, PowerShell and cmd.exe would not all pass on alike. */
function shellTraps(command) {
  const bare = command.replace(/"[^"$`%!\\]*"/g, '');
  return Object.entries({
    'a single quote': /'/,
    'a comment': /(^|\s)#/,
    'a continuation or escape': /[\\`^]/,
    'an unquoted operator': /[&|;<>(){}]/,
    'a variable': /[$%]/,
    'an unquoted comma, of which PowerShell makes a list': /,/,
    'an unquoted wildcard': /[*?]/,
  }).flatMap(([trap, pattern]) => (pattern.test(bare) ? [`${trap}: ${command}`] : []));
}

/** A block marked `bash` is a recipe for a POSIX cluster. */
function commandsOf(page) {
  const blocks = [...page.matchAll(/^```(?:sh|shell|console)?\n(.*?)^```$|^```.*?^```$/gms)].map(([, lines]) => lines);
  const spans = [...page.matchAll(/`((?:npx |npm |pitman |--[a-z])[^`\n]*)`/g)].map(([, span]) => span);
  // A span with a bar or capitals for a placeholder is a synopsis, in which only the quotes are to be typed.
  const typed = spans.filter((span) => span.includes("'") || !/\||\b[A-Z]{2,}\b/.test(span));
  return [...blocks.flatMap((lines = '') => lines.split('\n')), ...typed].filter(Boolean);
}

describe('commands work in sh, PowerShell and cmd.exe', () => {
  it.each(["a 'b'", 'a # b', 'a \\', 'a && b', 'a x>=1', 'a "$b"', 'a b.*'])('knows that %s does not', (command) => {
    expect(commandsOf(`\`\`\`yaml\na: 1\n\`\`\`\n\n\`\`\`sh\n${command}\n\`\`\`\n`).flatMap(shellTraps)).not.toEqual(
      [],
    );
  });

  it.each(['README.md', ...filesIn('docs', /\.md$/)])('in %s', (path) => {
    const page = read(path);
    expect(commandsOf(page).flatMap(shellTraps)).toEqual([]);
    if (page.includes('```bash')) expect(page).toContain('POSIX shell');
  });

  it("in the examples' comments", () => {
    const commands = filesIn('examples', /\.(yaml|inp)$/).flatMap((path) =>
      [...read(path).matchAll(/^(?:#|\*\*) +((?:npx )?pitman .*)/gm)].map(([, command]) => command),
    );
    expect(commands.length).toBeGreaterThan(4);
    expect(commands.flatMap(shellTraps)).toEqual([]);
  });

  it('in the help and the messages', () => {
    const singleQuoted = /(?:as in|such as|--[a-z-]+) \\?'[^' ]*[<>*;=][^' ]*'/;
    const lines = filesIn('src', /\.ts$/).flatMap((path) => read(path).split('\n'));
    expect(lines.filter((line) => singleQuoted.test(line))).toEqual([]);
  });
});

it('says how npm 12 installs from a git URL', () => {
  expect(read('docs/first-run.md')).toMatch(/^npm install .*--allow-git=\w+ .*git\+/m);
});

it
  .skipIf(git('rev-parse', 'HEAD').status !== 0)
  .each(['src/index.ts', '.ci/run', 'docs/first-run.md', 'test/released/format-1/result/history.csv'])(
  'checks %s out with the same bytes under core.autocrlf',
  (path) => {
    const stored = git('cat-file', 'blob', `HEAD:${path}`).stdout;
    expect(stored).toContain('\n');
    expect(git('-c', 'core.autocrlf=true', 'cat-file', '--filters', `HEAD:${path}`).stdout).toBe(stored);
  },
);

it("quotes in the README the whole range of times beside MuJoCo's, at the defaults", () => {
  const rows = [
    ...read('docs/performance.md').matchAll(/^\| [\w-]+ \| (reference|rapier) \| default \|.* ([\d.]+) \|$/gm),
  ];
  expect(rows).toHaveLength(6);
  for (const solver of ['reference', 'rapier']) {
    const ratios = rows.filter((row) => row[1] === solver).map((row) => Number(row[2]));
    expect(read('README.md')).toContain(`${Math.min(...ratios)} to ${Math.max(...ratios)} times`);
  }
});
