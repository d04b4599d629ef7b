import { plantTimeNames } from "../../model/fields.ts";
import { listOf, phrase, verbatim } from "../../model/phrase.ts";
import { quote } from "../../model/wording.ts";
import { decide } from "../common/decide.ts";
import type { Cell } from "../common/grid.ts";
import { keptPlant } from "../common/plant.ts";
import type { Reading } from "../common/reading.ts";
import { unaccented, type Unit, unitOf, usualUnits } from "../common/units.ts";
import { readLabel } from "./label.ts";
import type { Profile } from "./profile.ts";
import { lacksUnit, readQuantity } from "./quantity.ts";
import type { Setting, Settings } from "./settings.ts";
import { says } from "./vocabulary.ts";

/** The unit that every one of the cells is written with, as in `4 min`. */
function sharedUnit(cells: Iterable<Cell | undefined>): Unit | undefined {
  let shared: Unit | undefined;
  for (const cell of cells) {
    const quantity = readQuantity(cell);
    const unit = quantity?.kind === "number" ? quantity.unit : undefined;
    if (!unit || (shared && unit !== shared)) return undefined;
    shared = unit;
  }
  return shared;
}

const unitOfSetting = (setting?: Setting) =>
  setting && (sharedUnit([setting.value].flat()) ?? setting.unit);

/** A unit that a title or a footnote names. It is sure where the note says that times are in it. */
interface Mention {
  unit: Unit;
  note: string;
  isSure: boolean;
}

const ANNOUNCES = /(?:^|[([]|(?:^|\s)(?:in|en|em|w|в|units?|einheit):?\s|[:=]|单位|単位)\s*$/;
const NAMES_UNITS = /\bunits?\b|einheit|unite|unidad|单位|単位|\ball\b/;

function mentionsIn(note: string): Mention[] {
  const plain = unaccented(note).toLowerCase().slice(0, 200);
  return Array.from(plain.matchAll(/(?<!\p{L})\p{L}+|(?<=以|为)\p{L}{1,2}(?=为|计|$)/gu)).flatMap(
    ({ 0: word, index }) => {
      const unit = unitOf(word);
      const [before, after] = [plain.slice(0, index), plain.slice(index + word.length)];
      // In "8 hours", "per hour" and "due dates in days", it is the unit of something else.
      const clause = before.split(/[;,.]/).at(-1) ?? "";
      const isOthers =
        /(?:\d|\/|\b(?:per|pro|par|por|an?|one))\s*$/.test(before) ||
        /due|deadline|shift|open/.test(clause);
      if (!unit || isOthers || /^[\s:=]*\d|^ \p{L}+:/u.test(after)) return [];
      const isAnnounced =
        ANNOUNCES.test(before) && (/in $/.test(before) || !/^\s*\p{L}/u.test(after));
      // With nothing said of times, "second", "day", "min" and "(d)" are as often other things.
      const isPlain =
        unit !== "d" &&
        /^(?:hours|hrs|minute[ns]|minutos|stunden|heures|horas|seconds|sekunden)$|\P{ASCII}{2}/u.test(
          word,
        );
      const isAlone = clause.trim() === "" || clause.endsWith("(");
      const isSure =
        isAnnounced && (says.time.test(clause) || NAMES_UNITS.test(clause) || (isPlain && isAlone));
      return isSure || isPlain || (isAnnounced && (unit === "h" || unit === "min"))
        ? [{ unit, note, isSure }]
        : [];
    },
  );
}

export interface TimeUnits {
  /** The instance's time unit. */
  name: string | undefined;
  /** The unit of the jobs' bare numbers, and of the settings', where the file says. */
  ofJobs: Unit | undefined;
  ofSettings: Unit | undefined;
  /** The title or footnote that gave it. */
  note: string | undefined;
}

/** What may give a table's times their unit. */
export interface UnitSources {
  column: Profile;
  times: () => Iterable<Cell | undefined>;
  settings: Settings;
  /** The text of the file's own setting of the time unit. */
  own: string | undefined;
  notes: string[];
}

/** The unit of bare times that neither their heading nor the file as a whole gives one. */
function impliedUnit(
  { column, settings }: UnitSources,
  mentions: Mention[],
  wanted: Unit | undefined,
) {
  const ofSettings = plantTimeNames.map((field) => unitOfSetting(settings.get(field)));
  const inUse = [wanted, ...ofSettings].filter((unit) => unit !== undefined);
  const isBare = column.cells.some((cell) => lacksUnit(readQuantity(cell)));
  // With no other unit to convert to, the numbers are right whichever they are in.
  if (inUse.length === 0 || !isBare || column.unitColumn !== undefined) return undefined;
  const { unknown, label } = column;
  const possible = unknown
    ? (Object.keys(usualUnits) as Unit[])
    : [...inUse, ...mentions.map(({ unit }) => unit)];
  const candidates = [...new Set(possible)].map((value) => ({
    value,
    label: value in usualUnits ? usualUnits[value as keyof typeof usualUnits] : verbatim(value),
    support: 0,
  }));
  const { value } = decide(candidates, (rivals) => {
    const units = listOf(
      rivals.map((rival) => rival.value),
      "or",
    );
    const sentence = unknown
      ? phrase(
          "{unknown} in {heading} is not a unit that is known. Say which unit the transport times are in.",
          {
            unknown: quote(unknown),
            heading: quote(label.text),
          },
        )
      : mentions.length > 0
        ? phrase("The file says {note}, so the transport times may be in {units}. Say which.", {
            units,
            note: quote(mentions[0].note),
          })
        : phrase(
            "The transport times have no unit, and may be in {units}, as the plant's times are. Say which.",
            { units },
          );
    return { option: "timesIn", sentence };
  });
  return value === unitOfSetting(settings.get("batchTime")) ? value : undefined;
}

/** The caller's unit comes first, since the caller's plant settings are in it. */
export function chooseTimeUnit(sources: UnitSources, { options }: Reading): TimeUnits {
  const { column, times, settings, notes } = sources;
  const wanted = options.timeUnit || keptPlant((key) => settings.has(key), options)?.timeUnit;
  const mentions = notes.filter((note) => !readLabel(note).setting).flatMap(mentionsIn);
  const sure = mentions.filter(({ isSure }) => isSure);
  const title = sure.every(({ unit }) => unit === sure[0].unit) ? sure.at(0) : undefined;
  const own = sources.own ?? title?.unit;
  const batch = settings.get("batchTime");
  const ofJobs =
    unitOf(options.timesIn) ??
    column.unit ??
    (own ? unitOf(own) : impliedUnit(sources, mentions, unitOf(wanted)));
  const ofSettings = unitOf(own) ?? ofJobs;
  const name =
    wanted || own || ofJobs || batch?.unit || sharedUnit(times()) || unitOfSetting(batch);
  // With every setting written as a duration, any unit will do.
  const isDuration = ({ value }: Setting) =>
    ["duration", "clock"].includes(readQuantity([value].flat()[0])?.kind ?? "");
  const plantTimes = plantTimeNames.flatMap((field) => settings.get(field) ?? []);
  const allDurations =
    batch &&
    isDuration(batch) &&
    plantTimes.every((time) => isDuration(time) || String(time.value) === "0");
  return {
    name: name ?? (allDurations ? "min" : undefined),
    ofJobs,
    ofSettings,
    note: title?.note,
  };
}
