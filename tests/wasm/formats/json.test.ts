import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { jobsOf, noticesOf, read, refusalOf } from "./support.ts";

const text =
  '{"capacity": 3, "batchTime": 9, "jobs": [{"id": "A", "transportTime": 2.5, "weight": 3}]}';

test.each([
  `\ufeff${text}`,
  `// Week 12\n/* draft */ ${text.replace("}]", "},],")}`,
  `\`\`\`json\n${text}\n\`\`\``,
  text.replace(/\d[\d.]*/g, '"$&"'),
  text.replace(": 3,", ": [3],").replace("9", "[9]"),
  `{"name": "case 1", "bestKnown": 1, "instance": ${text}}`,
  `[${text}]`,
  '[{"id": "A", "transportTime": 2.5, "weight": 3}]',
  '[{"Job": "A", "Transport time": "2,5", "w": 3, "notes": null}]',
  '{"job": ["A"], "transport": [2.5], "weight": [3]}',
  '[["A", 2.5, 3]]',
])("%j", async (json) => expect(await jobsOf(json)).toBe("A 2.5 3"));

test("a bare number keeps every digit", async () => {
  const json = '[{"id": 12345678901234567890, "transportTime": 9007199254740993, "weight": 1e17}]';
  expect(await jobsOf(json)).toBe("12345678901234567890 9007199254740993 100000000000000000");
  expect(await jobsOf('[{"transportTime": 123456789012.345678}]')).toBe("J1 123456789012.345678 1");
});

test("a time unit that is given converts the times", async () => {
  const { instance } = await read(text.replace("{", '{"timeUnit": "h", '), { timeUnit: "min" });
  expect(instance).toMatchObject({
    timeUnit: "min",
    batchTime: 540,
    jobs: [{ transportTime: 150, weight: 3 }],
  });
});

test("a remark is passed over with a notice", async () => {
  expect(await noticesOf(text.replace("{", '{"comment": "draft", '))).toBe(
    '"comment" was ignored.',
  );
});

test.each([
  [text.slice(0, 50), /cut off/],
  [text.replace(', "batchTime"', '\n"batchTime"'), /Line 2, column 1: the JSON needs a comma/],
  [text.replace("2.5", "NaN"), /"NaN" is not valid JSON, near the key "transportTime"/],
  [text.replace("batchTime", "capacity"), /"capacity" is given twice/],
  [text.replace("batchTime", "__proto__"), /"__proto__" is not a known key/],
  [text.replace("jobs", "Jobs"), /Did you mean "jobs"/],
  [`[${text}, ${text}]`, /list of 2 instances/],
  ["data/plant.json", /name of a file/],
  ['{"format": 2, "stages": []}', /newer version/],
  ['{"cost": 4, "trips": [], "batches": []}', /schedule without/],
  ["<!doctype html><p>4", /no instance or table/],
])("%j is refused", async (json, message) =>
  expect((await refusalOf(json)).message).toMatch(message),
);

test("a saved page, a snippet and a course package give back their work", async () => {
  const plan = { batches: [{ jobs: ["</script>"] }], trips: [{ job: "</script>", vehicle: 1 }] };
  const work = {
    format: 1,
    view: "solve",
    instance: JSON.parse(text.replace('"A"', '"</script>"')),
    plan,
  };
  const snippet = `<batch-yard><script type="application/json">${JSON.stringify(work).replaceAll("<", "\\u003c")}</script></batch-yard>`;
  const page = `<!doctype html><script>tag = '<script type="application/json">' + json</script>${snippet}`;
  const course = zipSync({ "imsmanifest.xml": new Uint8Array(), "index.html": Buffer.from(page) });
  for (const source of [snippet, page, course]) {
    expect(await read(source)).toMatchObject({ instance: work.instance, plan });
  }
});
