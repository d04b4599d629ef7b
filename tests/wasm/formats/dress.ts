// Writes a clean table as people do. Each dress changes its form and never its meaning.

import type { Random } from "../support/fuzz.ts";
import { workbook } from "./support.ts";

const sum = (values) => Number(values.reduce((total, value) => total + value, 0).toFixed(6));
const two = (value) => String(value).padStart(2, "0");
const clock = (minutes) =>
  `${two(Math.floor(minutes / 60) % 24)}:${two(Math.floor(minutes % 60))}:${two((minutes % 1) * 60)}`;

/** Times are in minutes, and are multiples of 1.5 so that they are short decimals in hours too. */
export function cleanInstance(random: Random) {
  const prefix = random.pick(["J", "Coil ", "WO-24", "钢锭"]);
  const jobs = Array.from({ length: 4 + random.int(6) }, (_, index) => ({
    id: prefix + (index + 1),
    transportTime: 1.5 * (1 + random.int(40)),
    weight: 1 + random.int(9),
  }));
  return { jobs, capacity: 2 + random.int(3), batchTime: 90, batchCost: 1200, vehicles: 2 };
}

function timeColumns(jobs, random: Random) {
  const times = jobs.map((job) => job.transportTime);
  const starts = jobs.map((_, index) => 400 + 37 * index);
  const name = random.pick([
    "Transport time",
    "Travel",
    "Duration",
    "Fahrzeit",
    "运输时间",
    "Kesto",
  ]);
  const hours = times.map((time) => Number((time / 60).toFixed(3)));
  return random.pick([
    [{ name, unit: random.pick(["min", "minutes", "мин", "分钟"]), cells: times }],
    [{ name, unit: "min", cells: times }],
    [{ name, unit: random.pick(["h", "Std.", "час", "klst"]), cells: hours }],
    [{ name, unit: "s", cells: times.map((time) => time * 60) }],
    [{ name, cells: times.map((time) => `${time} min`) }],
    [{ name, cells: times.map(clock) }],
    [
      { name: "Pickup time", cells: starts.map(clock) },
      { name: "Delivery time", cells: starts.map((start, at) => clock(start + times[at])) },
    ],
  ]);
}

function weightColumn(jobs, random: Random) {
  const weights = jobs.map((job) => job.weight);
  if (random.chance(0.85)) {
    return {
      name: random.pick(["Weight", "Priority", "w_j", "Ponderación", "Vægtning"]),
      cells: weights,
    };
  }
  const name = random.pick(["Priority (1 = most urgent)", "Rank", "Prio (1 = højest)"]);
  return { name, cells: weights.map((weight) => 10 - weight) };
}

function decoys(jobs, random: Random) {
  const drawn = (least, most) => jobs.map(() => least + random.int(most - least));
  return [
    [{ name: "Trip", cells: jobs.map((_, index) => index + 1), isText: true }],
    [{ name: "Transport", unit: random.pick(["€", "km", "EUR"]), cells: drawn(20, 200) }],
    [{ name: "Weight", unit: "kg", cells: drawn(100, 900) }],
    ["L", "W", "H"].map((name) => ({ name, cells: drawn(20, 200), isText: true })),
    [{ name: "Due date", cells: drawn(10, 28).map((day) => `2026-05-${day}`) }],
    [{ name: "Notes", cells: jobs.map(() => random.pick(["", "hot", "total loss"])) }],
  ].filter(() => random.chance(0.2));
}

/** Rows with subtotals and a total. A total has a formula, which only a workbook keeps. */
function withTotals(columns, random: Random) {
  const count = columns[0].cells.length;
  const rowAt = (row) => columns.map(({ cells }) => cells[row]);
  const isSummed = ({ cells, isText }) => !isText && typeof cells[0] === "number";
  const label = random.pick(["Total", "Sous-total", "Samtals", "合计", "Line total", ""]);
  const total = (from, to, stale = 1) =>
    columns.map((column) => {
      if (column.isId) return label;
      return isSummed(column) ? sum([stale * sum(column.cells.slice(from, to))]) : "";
    });
  const rows = (from, to) => Array.from({ length: to - from }, (_, at) => rowAt(from + at));
  const kind = columns.filter(isSummed).length > 0 ? random.int(6) : 0;
  if (kind === 1) return [...rows(0, count), total(0, count)];
  if (kind === 2) return [total(0, count), ...rows(0, count)];
  if (kind === 3) return [...rows(0, count), total(0, count, 1.1)];
  if (kind === 4)
    return [...rows(0, 2), total(0, 2), ...rows(2, count), total(2, count), total(0, count)];
  return rows(0, count);
}

function settingRows({ capacity }, random: Random) {
  return random.pick([
    [
      [`capacity = ${capacity}`],
      ["batch time = 1 h 30 min"],
      ["batch cost = 1 200"],
      ["vehicles = 2"],
    ],
    [
      ["Capacity", capacity, "jobs"],
      ["Batch time", 1.5, random.pick(["h", "[h]", "часа", "klst"])],
      ["Batch cost", 1200, "€"],
      ["Vehicles", 2],
    ],
    [
      ["Parameter", "Unit", "Value"],
      ["Capacity", "jobs", capacity],
      ["Batch time", "h", 1.5],
      ["Batch cost", "€", 1200],
      ["Forklifts", "", 2],
      ["Distance", "m", 120],
    ],
    [
      ["Capacity", capacity],
      ["Batch time (min)", 90],
      ["Batch cost", 1200],
      ["Vehicles", 2],
    ],
  ]);
}

function written(rows, settings, random: Random) {
  const zero = random.pick([0x30, 0x30, 0x30, 0xff10, 0x660, 0x966]);
  const text = (cell) =>
    typeof cell === "number"
      ? String(cell).replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)))
      : cell;
  const all = [...settings, [], ...rows];
  const lines = (separator, end = "\n") =>
    all.map((row) => row.map(text).join(separator)).join(end);
  return random.pick([
    () => lines(random.pick([",", "|", "，"])),
    () => lines(random.pick([";", "\t"])),
    () => `\\begin{tabular}{lrr}\n${lines(" & ", " \\\\\n")}\n\\end{tabular}`,
    () => `<table><tr><td>${lines("<td>", "<tr><td>")}</table>`,
    () => workbook({ Jobs: all }),
    () => workbook({ Jobs: rows, Plant: settings }),
  ])();
}

export function dressed(instance, random: Random) {
  const { jobs } = instance;
  const groups = [timeColumns(jobs, random), [weightColumn(jobs, random)], ...decoys(jobs, random)];
  const columns = [
    { name: random.pick(["Job", "Lot", "工件"]), cells: jobs.map(({ id }) => id), isId: true },
  ];
  while (groups.length > 0) columns.push(...groups.splice(random.int(groups.length), 1)[0]);
  const headings = random.chance(0.3)
    ? [columns.map(({ name }) => name), columns.map(({ unit = "" }) => unit)]
    : [columns.map(({ name, unit }) => (unit ? `${name} (${unit})` : name))];
  const rows = [...headings, ...withTotals(columns, random)];
  const settings = settingRows(instance, random);
  return {
    file: written(rows, settings, random),
    shown: [...settings, ...rows].map((row) => row.join(" | ")).join("\n"),
  };
}
