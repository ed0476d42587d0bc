// A link's fragment is `#design=VERSION.CHECKSUM.DATA`: the design's JSON, deflated, in URL-safe base 64.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Design } from '../studies/designs/portable.js';
import { InputError } from '../units/index.js';
import { checksum, messageOf, readDesign, spelledOut } from './design.js';

const PREFIX = '#design=';
const VERSION = 1;
/** Characters. Browsers take more, but mail and chat programs cut long links. */
const LONGEST_LINK = 16_000;
/** Bytes of JSON. */
const LARGEST_DESIGN = 1_000_000;
const REMEDY = 'Ask for the link again, or for the saved file.';

export function isLink(fragment: string): boolean {
  return fragment.length > 1;
}

export function writeLink(design: Design): string {
  const json = strToU8(JSON.stringify(spelledOut(design)));
  const data = btoa(strFromU8(deflateSync(json, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  const fragment = `${PREFIX}${VERSION}.${checksum(data)}.${data}`;
  if (fragment.length > LONGEST_LINK || json.length > LARGEST_DESIGN) {
    throw new InputError(
      `This design is too large for a link, which holds ${LONGEST_LINK} characters. Save it and send the file.`,
    );
  }
  return fragment;
}

function unpack(data: string): unknown {
  const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  const json = inflateSync(packed, { out: new Uint8Array(LARGEST_DESIGN + 1) });
  if (json.length > LARGEST_DESIGN) throw new RangeError('The design is too large.');
  return JSON.parse(strFromU8(json));
}

/** Throws an InputError that says what is wrong with the link. */
export function readLink(fragment: string): Design {
  const damaged = (cause: string): InputError => new InputError(`This link is damaged: ${cause}. ${REMEDY}`);
  if (fragment.length > LONGEST_LINK) throw damaged(`it is longer than ${LONGEST_LINK} characters`);
  const [version, sum, ...rest] = fragment.slice(PREFIX.length).split('.');
  if (!fragment.startsWith(PREFIX) || !/^\d{1,4}$/.test(version)) throw damaged('it does not hold a design');
  if (Number(version) !== VERSION) {
    throw new InputError(
      `This link has format ${version}, and this Pitman reads format ${VERSION}. Open it in the version that made it.`,
    );
  }
  const data = rest.join('.');
  if (checksum(data) !== sum) throw damaged('it was cut short or altered, so its checksum does not match');
  let content: unknown;
  try {
    content = unpack(data);
  } catch {
    throw damaged('its design cannot be unpacked');
  }
  try {
    return readDesign(content);
  } catch (error) {
    throw new InputError(`This link's design cannot be used. ${messageOf(error)}`);
  }
}
