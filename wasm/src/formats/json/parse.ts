import { printParseErrorCode, visit } from "jsonc-parser";
import { refusal } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { counted, quote } from "../../model/wording.ts";
import { checkTableSize } from "../common/reading.ts";

const expected: Record<string, string> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "a closing }",
  CloseBracketExpected: "a closing ]",
  EndOfFileExpected: "the end of the file",
  UnexpectedEndOfString: "a closing quote",
};

/**
 * Parses JSON, with comments and trailing commas. Unlike JSON.parse, it keeps every digit of a long
 * number (as a string), refuses a repeated key, and gives the line of a fault in every browser.
 */
export function parseJson(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [];
  let parent: (typeof open)[number] = root;
  let key = "";
  let values = 0;

  const fault = (code: string, line: number, character: number, sentence: string) => {
    const error = refusal(code, sentence, { row: line + 1, column: character + 1 });
    error.message = error.problems[0].message = error.message.replace(/^Row/, "Line");
    return error;
  };
  const add = (value: unknown) => {
    checkTableSize(0, ++values);
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== "__proto__") parent[key] = value;
    else Object.defineProperty(parent, key, { value, enumerable: true });
  };
  const begin = (container: typeof parent, line: number, character: number) => {
    add(container);
    if (open.push(parent) > limits.nesting) {
      const most = counted(limits.nesting, "level");
      throw fault(
        "too-deep",
        line,
        character,
        `the JSON nests deeper than ${most}. Save only the instance.`,
      );
    }
    parent = container;
  };
  const end = () => {
    parent = open.pop() ?? root;
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, character) => begin({}, line, character),
      onArrayBegin: (_offset, _length, line, character) => begin([], line, character),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, line, character) {
        key = name;
        if (!Object.hasOwn(parent, name)) return;
        throw fault("repeated-key", line, character, `${quote(name)} is given twice. Keep one.`);
      },
      onLiteralValue(value: unknown, offset, length) {
        const mayLoseDigits =
          typeof value === "number" && (length > 15 || Math.abs(value) > Number.MAX_SAFE_INTEGER);
        add(mayLoseDigits ? text.slice(offset, offset + length) : value);
      },
      onError(code, offset, length, line, character) {
        const token = text.slice(offset, offset + length);
        const wanted = expected[printParseErrorCode(code)];
        const what =
          offset + length >= text.trimEnd().length && open.length > 0 && !/^[\]}]$/.test(token)
            ? "the JSON ends too soon. The file may be cut off: save or copy it again."
            : wanted
              ? `the JSON needs ${wanted} here, but has ${quote(token)}.`
              : `${quote(token)} is not valid JSON${key && `, near the key ${quote(key)}`}. Write numbers in digits, and text in double quotes.`;
        throw fault("bad-json", line, character, what);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
