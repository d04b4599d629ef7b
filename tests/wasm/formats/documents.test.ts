import { describe, expect, test } from "vitest";
import { parseField } from "../../../wasm/src/model/field.ts";
import { ABC, jobsOf, questionOf, read, refusalOf } from "./support.ts";

describe("other scripts", () => {
  test.each([
    "工件，运输时间，权重\nA，２．５，３\nB，４，１\nC，７．２５，６",
    "工件,运输时间，权重\nA，2.5,3\nB,4，1\nC，7.25，6",
    "Job；Transport；Weight\nA；2,5；3\nB；4；1\nC；7,25；6",
    "工件　运输时间　权重\nA　2.5　3\nB　4　1\nC　7.25　6",
    "Job،Transport،Weight\nA،٢٫٥،٣\nB،٤،١\nC،٧٫٢٥،٦",
    "Job,Transport,Weight\nA,२.५,३\nB,۴,๑\nC,৭.২৫,𝟞",
  ])("%j", async (text) => expect(await jobsOf(text)).toBe(ABC));

  test("a full-width comma in an id stays there", async () =>
    expect(await jobsOf("Job,Transport\n甲，大,2\n乙，小,4")).toBe("甲，大 2 1 | 乙，小 4 1"));

  test.each([
    ["١٢٫٥", 12.5],
    ["۱٬۲۰۰", 1200],
    ["१२", 12],
    ["１，５", 1.5],
    ["٣٫١٢٥", 3.125],
  ])("%s can be typed into a field", (text, value) =>
    expect(parseField("weight", text)).toMatchObject({ value }),
  );

  test.each([
    ["euc-kr", "c0dbbef72cbfeebcdbbdc3b0a3", "작업"],
    ["big5", "a475a5f32cb942bfe9aec9b6a1", "工件"],
  ])("%s is offered first, with what it gives", async (encoding, hex, word) => {
    const bytes = Buffer.concat([Buffer.from(hex, "hex"), Buffer.from("\nA,2")]);
    const [first] = (await refusalOf(bytes)).problems[0].choices;
    expect(first).toEqual({ value: encoding, label: expect.stringContaining(word) });
    expect(await jobsOf(bytes, { encoding })).toBe("A 2 1");
  });

  test("a code page that is not guessed is named as a cause", async () => {
    const greek = Buffer.from("c5f1e3e1f3dfe12cd7f1fcedeff20a412c32", "hex");
    expect((await refusalOf(greek)).problems.map(({ option }) => option)).toEqual([
      "columns",
      "encoding",
    ]);
  });
});

describe("LaTeX", () => {
  const tabular = (body) => String.raw`\begin{tabular}{@{}l|p{2cm}r@{}}${body}\end{tabular}`;
  const rows = String.raw`Job & $\tau_j$ & $w_j$ \\ A & 2.5 & 3 \\ B & 4 & 1 \\ C & 7.25 & 6`;

  test.each([
    tabular(rows),
    rows.replaceAll("\\\\", "\\\\\n"),
    tabular(String.raw`\toprule \textbf{Job $j$} & \multicolumn{1}{c}{Transport time $\tau_j$ (\si{\minute})} & $w_{j}$ \\ \midrule
      A & $2{,}5$ & 3 \\[2pt] % B & 9 & 9 \\
      B & \SI{4}{\minute} & \textbf{1} \\ C & \num{7,25} & 6\footnote{see 3} \\ \cmidrule(lr){2-3} $\sum$ & 13,75 & 10 \\ \bottomrule`),
    String.raw`\[ \begin{array}{c|ccc} j & A & B & C \\ \hline \tau_j & 2.5 & 4 & 7.25 \\ w_j & 3 & 1 & 6 \end{array} \]`,
  ])("%s", async (text) => expect(await jobsOf(text)).toBe(ABC));

  test("a caption gives settings", async () => {
    const text = String.raw`\begin{table}[ht]\centering
      \caption{An instance with $c = 3$, $p = 12$ and $\tau = 2$.}\label{tab:1}
      ${tabular(rows)}\end{table}`;
    expect((await read(text)).instance).toMatchObject({
      capacity: 3,
      batchTime: 12,
      returnTime: 2,
    });
  });

  test.each([String.raw`\frac{1}{2}`, "$10^2$", String.raw`\sout{4}5`])(
    "%s is refused, not run together",
    async (cell) =>
      expect((await refusalOf(tabular(rows.replace("2.5", () => cell)))).job).toBe("A"),
  );

  test("of two tables of jobs, one is chosen", async () => {
    const { answers } = await questionOf(
      `${tabular(rows)}\n${tabular(String.raw`Job & $\tau_j$ \\ D & 1`)}`,
    );
    expect(answers).toEqual({ 1: ABC, 2: "D 1 1" });
  });
});

describe("HTML", () => {
  const body = "<tr><td>A<td>2.5<td>3<tr><td>B<td>4<td>1<tr><td>C<td>7.25<td>6";

  test.each([
    `<table><tr><th>Job<th>&tau;<sub>j</sub><th>w<sub>j</sub>${body}</table>`,
    `<div><TABLE class="x">\n<TR><TH>Job</TH><TH>Transport<br>time</TH><TH><b>Weight</b></TH></TR>${body}`,
    `<html><head><style>td{}</style><script type="application/json">{"a":1}</script></head><!--StartFragment--><table>
      <tr><th rowspan=2>Job<th colspan="2">Transport<th rowspan=2>Weight<tr><th>km<th>min
      ${body.replace(/<td>([ABC])/g, "<td>$1<td>9")}<tfoot><tr><td colspan=2>Total<td>13.75<td>10</table>`,
  ])("%s", async (text) => expect(await jobsOf(text)).toBe(ABC));

  test("entities are text, and settings may be in a caption or another table", async () => {
    const text = `<p>Oven</p><table><tr><td>Capacity<td>5</table><table><caption>p = 1&nbsp;200</caption>
      <tr><th>Job<th>Transport<tr><td>Bl&ouml;cke &amp; &lt;b&gt; &#x1F600;<td>4</table>`;
    expect((await read(text)).instance).toMatchObject({
      capacity: 5,
      batchTime: 1200,
      jobs: [{ id: "Blöcke & <b> 😀" }],
    });
  });

  test("a footnote's mark is not a digit", async () =>
    expect(
      (await refusalOf("<table><tr><th>Job<th>Transport<tr><td>A<td>4<sup>1</sup></table>")).job,
    ).toBe("A"));
});
