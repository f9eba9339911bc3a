// A call with no resolver keeps its results, and gives them on its report.
import { type AnyResolver, ResultDocError, type RunReport, type SerializedDocument } from '@resultdoc/core';

/** The report of a call that was given no resolver. */
export interface ReportWithResults extends RunReport {
  /** The principal result, or with several inputs the first one. Undefined if it was empty. */
  principal: SerializedDocument | undefined;
  /** Every result, principal ones too, by its path below the base output URI, or else by its whole URI. */
  results: Map<string, SerializedDocument>;
}

export async function collectResults(call: (resolver: AnyResolver) => Promise<RunReport>): Promise<ReportWithResults> {
  const kept: Omit<ReportWithResults, keyof RunReport> = { principal: undefined, results: new Map() };
  const resolver: AnyResolver = {
    baseUri: new URL('memory:/results/'),
    resolve: ({ path, uri, principal }) => ({
      write(document: SerializedDocument) {
        kept.results.set(path ?? uri.href, document);
        if (principal) kept.principal ??= document;
      },
    }),
  };
  try {
    return Object.assign(await call(resolver), kept);
  } catch (error) {
    if (error instanceof ResultDocError && error.report) Object.assign(error.report, kept);
    throw error;
  }
}
