import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { checkFileSize } from "../formats/common/reading.ts";
import { InputError, type Plan, readInstance } from "../index.ts";
import { requiredFieldNames } from "../model/fields.ts";
import { refusal } from "../model/findings.ts";
import { isRecord } from "../model/keys.ts";
import { verbatim } from "../model/phrase.ts";
import { misuse } from "./english.ts";

const causes: Record<string, string> = {
  ENOENT: "There is no such file. Check its name and folder.",
  ENOTDIR: "There is no such file. Check its name and folder.",
  EISDIR: "It is a folder. Name a file in it.",
  EACCES: "You may not read it. Check its permissions.",
  EBUSY: "Another program holds it. Close it there first.",
};

/** The bytes of a file, or of standard input for `-`. An endless stream stops at the limit. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    if (file !== "-") checkFileSize((await stat(file)).size);
    const stream =
      file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 });
    for await (const piece of stream) {
      checkFileSize((size += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw refusal("unreadable", verbatim(`${file} cannot be read. ${causes[code] ?? message}`));
  }
  return Buffer.concat(pieces);
}

function printedResult(bytes: Uint8Array): Plan | undefined {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isRecord(value) && "batches" in value ? (value as unknown as Plan) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the plan is wanted, so a file need not give its plant. */
const anyPlant = Object.fromEntries(requiredFieldNames.map((field) => [field, 1]));

/** The plan in what --json printed, or in any saved schedule. */
export async function readPlan(file: string): Promise<Plan> {
  const bytes = await readBytes(file);
  const plan = printedResult(bytes) ?? (await readInstance(bytes, { defaults: anyPlant })).plan;
  if (plan) return plan;
  throw misuse(`${file} has no plan in it. Give --start what --json or --csv printed.`);
}
