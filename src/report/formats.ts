import type { Reporter, ReporterOptions } from './reporter.js';

type CreateReporter = (options: ReporterOptions) => Reporter;

const LOADERS = {
  text: async (): Promise<CreateReporter> => (await import('./text/index.js')).textReporter,
  json: async (): Promise<CreateReporter> => (await import('./json.js')).jsonReporter,
  sarif: async (): Promise<CreateReporter> => (await import('./sarif.js')).sarifReporter,
  github: async (): Promise<CreateReporter> => (await import('./github.js')).githubReporter,
  gitlab: async (): Promise<CreateReporter> => (await import('./gitlab.js')).gitlabReporter,
  markdown: async (): Promise<CreateReporter> => (await import('./markdown/index.js')).markdownReporter,
  html: async (): Promise<CreateReporter> => (await import('./html/index.js')).htmlReporter,
};

export type ReportFormat = keyof typeof LOADERS;
export const REPORT_FORMATS = Object.keys(LOADERS) as ReportFormat[];

export async function loadReporter(format: ReportFormat, options: ReporterOptions): Promise<Reporter> {
  return (await LOADERS[format]())(options);
}
