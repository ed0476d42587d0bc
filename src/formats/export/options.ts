export const FORMATS = ['csv', 'xlsx', 'rpc3', 'uff', 'inp', 'ansys', 'nastran', 'html', 'dxf'] as const;
export type Format = (typeof FORMATS)[number];
/** A format that holds rows of channels. */
export type TableFormat = Exclude<Format, 'html' | 'dxf'>;
export type UnitSystem = 'si' | 'n-mm';

export interface ExportOptions {
  /** Names, or patterns with `*`. */
  readonly channels?: readonly string[];
  /** One steady cycle instead of the whole run. */
  readonly cycle?: boolean;
  /** `world`, `body` for the body that each load acts on, or a body's name. All but `world` need a run with `poses`. */
  readonly axes?: string;
  readonly units?: UnitSystem;
  /** The channels whose spectra the report shows, written as `channels` is. Those of its first plot that varies, if left out. */
  readonly spectrum?: readonly string[];
}

export function tableFormats(formats: readonly Format[]): TableFormat[] {
  return [...new Set(formats)].filter((format) => format !== 'html' && format !== 'dxf');
}
