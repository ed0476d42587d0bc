// A report carries its design as text, so that it can be run again.
import { html, type Markup } from '../../charts/markup.js';
import { InputError } from '../../units/index.js';

const NAMED = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&nbsp;': '\u00a0' };

export const carry = (design: string): Markup => html`<pre id="design">${design}</pre>`;

/** A browser that saves the report again writes named entities for our numbered ones. */
export function carriedDesign(report: string, fileName: string): string {
  const [, escaped] = /<pre id="design">([^<]*)<\/pre>/.exec(report) ?? [];
  if (escaped === undefined)
    throw new InputError(
      `${fileName} carries no design. Give a report.html of "pitman run", or the design or mechanism file itself.`,
    );
  return escaped.replace(/&(?:#(\d{2})|amp|lt|gt|quot|nbsp);/g, (entity, code?: string) =>
    code ? String.fromCharCode(Number(code)) : NAMED[entity as keyof typeof NAMED],
  );
}
