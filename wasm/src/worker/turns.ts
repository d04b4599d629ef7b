/** What an operation sends at the end of a turn. */
export interface Outbox<Progress = unknown, Note = unknown> {
  progress?: Progress;
  note?: Note;
}

/** What has come for it by the next. */
export interface Inbox<Note = unknown> {
  stopping: boolean;
  notes: Note[];
}

/** An operation that runs in slices, and lets other calls have their turns in between. */
export type Turns<Answer = unknown, Note = unknown> = AsyncGenerator<
  Outbox<Answer, Note>,
  Answer,
  Inbox<Note>
>;

export const takesTurns = (value: unknown): value is Turns => Symbol.asyncIterator in Object(value);
