import type { Verification } from '../../studies/verify/index.js';

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function verificationJson({ runs, ...comparisons }: Verification): string {
  const summaries = { rapier: runs.rapier.summary, reference: runs.reference.summary };
  return jsonText({ format: 1, ...comparisons, summaries });
}
