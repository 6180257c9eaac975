import type { Reporter, ReporterOptions } from './reporter.js';

type CreateReporter = (options: ReporterOptions) => Reporter;

const LOADERS = {
  text: async (): Promise<CreateReporter> => (await import('./text/index.js')).textReporter,
  json: async (): Promise<CreateReporter> => (await import('./json.js')).jsonReporter,
};

export type ReportFormat = keyof typeof LOADERS;
export const REPORT_FORMATS = Object.keys(LOADERS) as ReportFormat[];

export async function loadReporter(format: ReportFormat, options: ReporterOptions): Promise<Reporter> {
  return (await LOADERS[format]())(options);
}
