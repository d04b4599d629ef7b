import { InputError, type InputErrorData } from "../model/errors.ts";
import { wordedError } from "../model/language.ts";
import { type Phrase, phraseOf } from "../model/phrase.ts";

export type ErrorData = InputErrorData | { name: "Error"; wording: Phrase; code?: string };

/** The keys under which an answer or an error may hold something that has a phrase. */
const HOLDERS = ["result", "notices", "account", "problems", "choices"];

function setEnumerable(value: unknown, enumerable: boolean): void {
  if (typeof value !== "object" || value === null) return;
  if (Object.hasOwn(value, "phrase")) Object.defineProperty(value, "phrase", { enumerable });
  const parts: unknown[] = HOLDERS.flatMap((key) => (value as Record<string, unknown>)[key]);
  for (const part of parts) setEnumerable(part, enumerable);
}

/** Readies an answer for posting, which would drop its phrases: they are not enumerable. */
export function packAnswer<Answer>(answer: Answer): Answer {
  setEnumerable(answer, true);
  return answer;
}

export function unpackAnswer<Answer>(answer: Answer): Answer {
  setEnumerable(answer, false);
  return answer;
}

/** Anything that was thrown, as data. Posting an error would drop its class, code and phrase. */
export function packError(error: unknown): ErrorData {
  if (error instanceof InputError) return packAnswer(error.toJSON());
  return {
    name: "Error",
    wording: phraseOf(error),
    code: (Object(error) as { code?: string }).code,
  };
}

export function unpackError(data: ErrorData): Error {
  return data.name === "InputError"
    ? InputError.fromJSON(unpackAnswer(data))
    : wordedError(data.wording, data.code);
}
