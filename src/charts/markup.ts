// Markup is built only through the `html` tag, which escapes every plain value, so a user's text cannot become markup.

/** Text that is already safe HTML or SVG. */
export class Markup {
  constructor(readonly text: string) {}
}

/** `false` and `undefined` print nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Safe between tags and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  return typeof content === 'object' ? content.map(render).join('') : escapeHtml(String(content));
}

export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, i) => part + render(values[i])).join(''));
}
