import { type JobField, type PlantField, plantFields } from "../../model/fields.ts";

// Patterns for whole headings, in lower case, without accents, spaces or punctuation.

const whole = (...patterns: string[]) => new RegExp(`^(?:${patterns.join("|")})$`);

/** A name, which may have its symbol before or after it. */
const withSymbol = (symbol: string, ...names: string[]) =>
  whole(`(?:${symbol})?(?:${names.join("|")})(?:${symbol})?`);

const CARRYING = "(?:transport(?:ation|ing)?|travel(?:l?ing)?|trip|transit|transfer|haul(?:ing)?)";
const NUMBERED = "(?:id|no|nr|num|number|nummer|name|code|label|ref)?";

/** For each field of a job: its sure names, then likely ones, then vague ones. */
export const jobWords: Record<JobField, [sure: RegExp, likely: RegExp, vague: RegExp]> = {
  id: [
    whole(`jobs?${NUMBERED}j?`, "ids?", "identifier", "j", "jj"),
    whole(
      `(?:task|lot|order|workorder|item|part|piece|coil|ingot|slab|tray|product|sku)${NUMBERED}`,
      `(?:auftrags?|tache|travail|trabajo|tarea|tarefa|lavoro|taak|zadanie)${NUMBERED}`,
      "name|label|code|ref|bezeichnung|nom|nombre|nome|naam|работа|задание|заказ",
      "工件|作业|任务|ジョブ|작업",
    ),
    whole("no|nr|num|number|nummer|i|编号|номер"),
  ],
  transportTime: [
    withSymbol(
      "tau[ji]?|t[ji]",
      `(?:job)?${CARRYING}(?:times?|duration)?`,
      "tau[ji]",
      "(?:transport|fahrt?)(?:zeit|dauer|tijd|tid)",
      "(?:temps|duree)d[eu](?:transport|trajet)|t(?:ie|e)mpod[ei]tra[n]?sport[eo]|czastransportu",
      "время(?:транспортировки|перевозки|доставки)|运输时间|(?:輸送|搬送|運搬)時間|운송시간",
    ),
    new RegExp(`^(?!.*(?:return|back|empty|round|total)).*${CARRYING}(?:time|duration)`),
    whole(
      "tau|t[ji]?|times?|duration|(?:delivery|carry|carrying|drive|driving|move|trans)time",
      "zeit|dauer|temps|duree|tiempo|tempo|время|时间",
    ),
  ],
  weight: [
    withSymbol(
      "w[ji]?",
      "(?:job|priority)?weight(?:s|ing|factor)?|w[ji]?|wt|wgt",
      "gewicht(?:ung)?|poids|ponderation|peso|waga|vikt|вес|权重|重み|가중치",
    ),
    /^(?!.*(?:total|gross|net|tare)).*weight(?!ed)/,
    whole("prio|priority|prioritat|priorite|prioridad|importance|urgency|penalty|holdingcost"),
  ],
};

export type SettingKey = PlantField | "name" | "format";

export const kindOf = (key: SettingKey) =>
  key === "name" ? "text" : key === "format" ? "count" : plantFields[key].kind;

/** Each must match the setting's own key, which is what Batchyard's files call it. */
export const settingWords: Record<SettingKey, RegExp> = {
  vehicles: withSymbol(
    "m",
    "(?:(?:number|no|num|n)(?:of)?)?(?:vehicles|trucks|agvs|transporters)|vehiclecount|fleet(?:size)?",
    "(?:anzahl)?fahrzeuge|vehicules|vehiculos",
  ),
  returnTime: withSymbol(
    "tau",
    "(?:vehicle|empty)?return(?:trip)?(?:time)?|empty(?:trip|move|travel)(?:time)?",
    "ruck(?:fahrt?|kehr)(?:zeit)?|tempsderetour|tiempoderetorno",
  ),
  capacity: withSymbol(
    "c",
    "(?:batch|machine|furnace|oven)?capacity|(?:max)?batchsize|jobsperbatch",
    "kapazita?e?t|capacite|capacidade?",
  ),
  batchTime: withSymbol(
    "pj?",
    "(?:batch|(?:batch)?process(?:ing)?)(?:time|duration)|timeperbatch|pj",
    "(?:chargen|bearbeitungs|prozess)(?:zeit|dauer)|tempsdetraitement|tiempodeproceso",
  ),
  batchCost: withSymbol("lambda|alphab?", "batch(?:ing)?costs?|costperbatch|chargenkosten"),
  timeUnit: whole("timeunits?|zeiteinheit"),
  name: whole("(?:instance)?name"),
  format: whole("format"),
};

/** Columns that are known not to hold a job's id, transport time or weight. */
export const otherWords = {
  note: whole("notes?|comments?|remarks?|description|bemerkung(?:en)?|notiz(?:en)?|kommentar"),
  index: whole("index|idx|row(?:names?|id|number)?|unnamed0|x|1|level0"),
  unit: whole("units?|uom|einheit"),
  known: whole(
    "(?:due|release|start|end|ready|completion)(?:date|time)?|date|deadline|[drc]j|status|cost",
    "qty|quantity|customer|vehicle|depart|arrive|batch|position|values?|settings?|parameters?",
  ),
};

/** After "weight", these say that the column is how heavy a job is, not how urgent. */
export const MASS = whole("kgs?|g|t|lbs?|tons?|tonnes?");
