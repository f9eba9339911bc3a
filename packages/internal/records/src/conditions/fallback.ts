/** Thrown where the engine must judge a record, as it may have an error to report. */
export class Fallback {}
