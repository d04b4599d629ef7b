import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../../model/errors.ts";
import { finding } from "../../model/findings.ts";
import { limits } from "../../model/limits.ts";
import { phrase, type Phrase, sentences } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { checkTableSize } from "../common/reading.ts";

const expected: Record<string, Phrase> = {
  PropertyNameExpected: phrase("a key in double quotes"),
  ValueExpected: phrase("a value"),
  ColonExpected: phrase("a colon"),
  CommaExpected: phrase("a comma"),
  CloseBraceExpected: phrase("a closing '}'"),
  CloseBracketExpected: phrase("a closing ]"),
  EndOfFileExpected: phrase("the end of the file"),
  UnexpectedEndOfString: phrase("a closing quote"),
};

/** The parser counts lines and characters from 0. */
function fault(code: string, line: number, character: number, sentence: Phrase): InputError {
  const [row, column] = [line + 1, character + 1];
  const wording = phrase("Line {row}, column {column}: {sentence}", { row, column, sentence });
  return new InputError(finding(code, { row, column }, wording));
}

function invalid(token: string, wanted: Phrase | undefined, key: string): Phrase {
  if (wanted) return phrase("the JSON needs {wanted} here, but has {token}.", { wanted, token });
  return sentences(
    key
      ? phrase("{token} is not valid JSON, near the key {key}.", { token, key: quote(key) })
      : phrase("{token} is not valid JSON.", { token }),
    phrase("Write numbers in digits, and text in double quotes."),
  );
}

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

  const add = (value: unknown) => {
    checkTableSize(0, ++values);
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== "__proto__") parent[key] = value;
    else Object.defineProperty(parent, key, { value, enumerable: true });
  };
  const begin = (container: typeof parent, line: number, character: number) => {
    add(container);
    if (open.push(parent) > limits.nesting) {
      const sentence = phrase(
        `the JSON nests deeper than {most, plural, one {# level} other {# levels}}.
        Save only the instance.`,
        { most: limits.nesting },
      );
      throw fault("too-deep", line, character, sentence);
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
        const sentence = phrase("{key} is given twice. Keep one.", { key: quote(name) });
        throw fault("repeated-key", line, character, sentence);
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
            ? phrase("the JSON ends too soon. The file may be cut off: save or copy it again.")
            : invalid(quote(token), wanted, key);
        throw fault("bad-json", line, character, what);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
