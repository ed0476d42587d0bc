// Each machine's drawing and tables are made from its declaration. `npx vitest run test/docs -u` rewrites them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { machines } from '../../src/mechanisms/index.js';
import { defaultValues } from '../../src/mechanisms/parameters.js';

const docPath = (file) => fileURLToPath(new URL(`../../docs/machines/${file}`, import.meta.url));
const code = (text) => `\`${text}\``;
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function parameterTables({ parameters }) {
  const entries = Object.entries(parameters);
  const groups = [...new Set(entries.map(([, { group }]) => group))];
  const row = ([name, p]) => [
    code(name),
    p.assumed ? `${p.value} (assumed)` : p.value,
    p.options ? p.options.join(', ') : `${p.min} to ${p.max}`,
    p.help,
  ];
  const section = (group) =>
    table(['Parameter', 'Default', 'Range', 'Meaning'], entries.filter(([, p]) => p.group === group).map(row));
  return groups.map((group) => `### ${group}\n\n${section(group)}`).join('\n\n');
}

const generated = (machine) => ({
  scenarios: table(
    ['Scenario', 'What happens'],
    Object.entries(machine.scenarios).map(([name, help]) => [code(name), help]),
  ),
  metrics: table(
    ['Metric', 'On screen', 'In files', 'Meaning'],
    Object.entries(machine.metrics).map(([name, { display, unit, help }]) => [code(name), display, unit, help]),
  ),
  checks: table(
    ['Check', 'Must be', 'On screen', 'Meaning'],
    Object.entries(machine.checks).map(([name, { sense, display, help }]) => [
      code(name),
      `${sense} its limit`,
      display,
      help,
    ]),
  ),
  parameters: parameterTables(machine),
});

describe.each(machines)('the page of $name', (machine) => {
  it('shows the default design', async () => {
    await expect(machine.diagram(defaultValues(machine))).toMatchFileSnapshot(docPath(`${machine.name}.svg`));
  });

  it('lists the declared scenarios, metrics, checks and parameters', async () => {
    const path = docPath(`${machine.name}.md`);
    let page = readFileSync(path, 'utf8');
    for (const [name, text] of Object.entries(generated(machine))) {
      const block = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
      expect(page).toMatch(block);
      page = page.replace(block, () => `<!-- ${name} -->\n${text}\n<!-- /${name} -->`);
    }
    await expect(page).toMatchFileSnapshot(path);
  });
});
