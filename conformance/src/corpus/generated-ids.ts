// Processors spell the values of generate-id() in their own ways. What must agree is which places have the same one.

/** No word looks like one of ours, so only ours are searched for. */
const OURS = /[det][\da-z]{9,16}x[a-z][\da-zA-Z]*/g;
/** Saxon's and xsltproc's look like many words, so one counts only where our line has one too. */
const OF_PEERS = /([dw]\d+[\da-zA-Z]*|id[mp]?\d+)/.source;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function numberOf(numbers: Map<string, number>, id: string): number {
  if (!numbers.has(id)) numbers.set(id, numbers.size);
  return numbers.get(id) as number;
}

/** Numbers the IDs of each side by their first appearance. One of these serves all the files of a run. */
export class GeneratedIds {
  readonly #ours = new Map<string, number>();
  readonly #peers = new Map<string, number>();

  /** Whether the lines are the same, with IDs of the same numbers. */
  agree(ours: string, peers: string): boolean {
    const own = ours.match(OURS);
    if (!own || ours === peers) return ours === peers;
    const [, ...theirs] = new RegExp(`^${ours.split(OURS).map(literally).join(OF_PEERS)}$`).exec(peers) ?? [];
    return (
      theirs.length > 0 &&
      own.every((id, index) => numberOf(this.#ours, id) === numberOf(this.#peers, theirs[index] as string))
    );
  }
}
