// Saves a chart as SVG or PNG.
import { Markup } from '../../charts/markup.js';
import { type Sheet, sheetFile } from '../../charts/sheet.js';
import { messageOf } from '../design.js';
import { download, element, fileStem, toast } from '../dom.js';

/** Pixels of a PNG for each of the SVG's, enough for print. */
const SHARPNESS = 3;

async function pngOf({ svg, width, height }: ReturnType<typeof sheetFile>): Promise<Uint8Array> {
  const image = element('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(SHARPNESS * width, SHARPNESS * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** `subject` names the chart to a screen reader. */
export function saveButtons(subject: string, sheetOf: () => Sheet | undefined): HTMLElement {
  const buttons = ['SVG', 'PNG'].map((format) => {
    const label = `Save ${subject} as ${format}`;
    const button = element('button', { type: 'button', title: label, 'aria-label': label }, format);
    button.addEventListener('click', async () => {
      try {
        const sheet = sheetOf();
        if (!sheet) return toast('This chart has nothing to save.');
        const file = sheetFile(sheet);
        download(`${fileStem(sheet.title)}.${format.toLowerCase()}`, format === 'SVG' ? file.svg : await pngOf(file));
      } catch (error) {
        toast(`The chart could not be saved. ${messageOf(error)}`);
      }
    });
    return button;
  });
  return element('span', { class: 'segments saving' }, ...buttons);
}

/** Gives the buttons to each of the report's figures in a panel. */
export function offerFigures(root: HTMLElement): void {
  const markupOf = (svg: Element | null): Markup => new Markup(svg ? new XMLSerializer().serializeToString(svg) : '');
  for (const figure of root.querySelectorAll('figure')) {
    const caption = figure.querySelector('figcaption');
    const title = caption?.textContent ?? '';
    const sheetOf = (): Sheet => ({
      title,
      chart: markupOf(figure.querySelector(':scope > svg')),
      legend: [...figure.querySelectorAll('li')].map((item) => ({
        sample: markupOf(item.querySelector('svg')),
        text: item.textContent,
      })),
    });
    caption?.append(saveButtons(title, sheetOf));
  }
}
