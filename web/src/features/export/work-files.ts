import { type CompleteInstance, type Result, writeInstance, writeSchedule } from "#package";
import type { Timeline } from "../../figures/index.ts";
import { t } from "../../text/index.ts";
import type { FileMaker, FileToSave } from "./saving.ts";
import { chartPng, chartSvg } from "./slide.ts";

/** A schedule on show, with the runs that its chart draws. */
export interface ShownSchedule {
  instance: CompleteInstance;
  result: Result;
  timeline: Timeline;
  rival: Timeline | undefined;
}

/** An entry of the Save menu. It has no `make` while there is nothing to save. */
export interface SaveItem {
  label: string;
  make: FileMaker | undefined;
}

const mediaTypes = {
  json: "application/json",
  csv: "text/csv",
  svg: "image/svg+xml",
  png: "image/png",
};

type Content = FileToSave["content"];

/** Where decimals have a comma, Excel expects semicolons between cells. */
const decimalMark = () => ((1.5).toLocaleString().includes(",") ? "comma" : "point");

const maker =
  (
    ending: string,
    format: keyof typeof mediaTypes,
    write: () => Content | Promise<Content>,
  ): FileMaker =>
  async (stem) => ({
    name: `${stem}${ending}.${format}`,
    type: mediaTypes[format],
    content: await write(),
  });

/** The instance, its schedule and its chart, each in two formats. */
export function workFiles(instance?: CompleteInstance, shown?: ShownSchedule): SaveItem[] {
  const tables = ["json", "csv"] as const;
  const charts = [
    ["svg", chartSvg],
    ["png", chartPng],
  ] as const;
  return [
    ...tables.map((format) => ({
      label: t("Instance as {format}", { format: format.toUpperCase() }),
      make:
        instance &&
        maker("", format, () => writeInstance(instance, { format, decimalMark: decimalMark() })),
    })),
    ...tables.map((format) => ({
      label: t("Schedule as {format}", { format: format.toUpperCase() }),
      make:
        shown &&
        maker("-schedule", format, () =>
          writeSchedule(shown.result, {
            format,
            instance: shown.instance,
            decimalMark: decimalMark(),
          }),
        ),
    })),
    ...charts.map(([format, draw]) => ({
      label: t("Chart as {format}", { format: format.toUpperCase() }),
      make: shown && maker("-chart", format, () => draw(shown.timeline, { rival: shown.rival })),
    })),
  ];
}
