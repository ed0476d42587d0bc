export const FORMATS = ['csv', 'xlsx', 'rpc3', 'uff', 'inp', 'ansys', 'nastran', 'html'] as const;
export type Format = (typeof FORMATS)[number];

export interface ExportOptions {
  /** Names, or patterns with `*`. */
  readonly channels?: readonly string[];
  /** One steady cycle instead of the whole run. */
  readonly cycle?: boolean;
  /** `world`, `body` for each joint's second body, or a body's name. All but `world` need a run with `poses`. */
  readonly axes?: string;
  readonly units?: 'si' | 'n-mm';
}
