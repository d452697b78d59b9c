export interface Place {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 0. */
  readonly character: number;
}

/** What an editor asks of a compiler. */
export interface Editor {
  hover(place: Place): Promise<string>;
  /** The names on offer. */
  completions(place: Place): Promise<string[]>;
  close(): Promise<void>;
}

/** Something that a test file says an editor shows. */
export interface Claim {
  /** The line of the comment that says so. */
  readonly line: number;
  readonly stated: string;
  /** What the editor shows in `file`, a copy of the test file, if that is not what is stated. */
  readonly mismatch: (editor: Editor, file: string) => Promise<string | undefined>;
}
