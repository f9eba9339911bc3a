/**
 * An error in XML, thrown where its location is not known. The tokenizer turns it into a ResultDocError that has one.
 */
export class Fault {
  readonly reason: string;
  readonly code: string;

  constructor(reason: string, code = 'SXXP0003') {
    this.reason = reason;
    this.code = code;
  }
}
