import { type JobField, type PlantField, plantFields } from "../../model/fields.ts";
import { whole } from "../common/units.ts";

// Patterns are in lower case, without accents. Those for whole headings have no spaces or
// punctuation; stems are sought in a heading's words. A word that is missing costs only a question.

const stems = (...patterns: string[]) => new RegExp(patterns.join("|"));

/** A name, which may have its symbol before or after it. */
const withSymbol = (symbol: string, ...names: string[]) =>
  whole(`(?:${symbol})?(?:${names.join("|")})(?:${symbol})?`);

const CARRYING = "(?:transport(?:ation|ing)?|travel(?:l?ing)?|trip|transit|transfer|haul(?:ing)?)";
const NUMBERED = "(?:id|no|nr|num|number|nummer|name|code|label|ref)?";
const VEHICLE = "vehicle|truck|agv|forklift|trolley|cart|crane|transporter";
const MACHINE = "machine|furnace|oven|kiln|autoclave";

/** For each field of a job: its sure names, then likely ones, then vague ones. */
export const jobWords: Record<JobField, [sure: RegExp, likely: RegExp, vague: RegExp]> = {
  id: [
    whole(`jobs?${NUMBERED}j?`, "ids?", "identifier", "j", "jj"),
    whole(
      `(?:task|lot|order|workorder|item|part|piece|coil|ingot|slab|tray|product|sku)${NUMBERED}`,
      `(?:auftrags?|tache|travail|trabajo|tarea|tarefa|lavoro|taak|zadanie)${NUMBERED}`,
      "name|label|code|ref|bezeichnung|nom|nombre|nome|naam|работа|задание|заказ",
      "工件|作业|任务|ジョブ|작업|作業|工作",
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
      "время(?:транспортировки|перевозки|доставки)|(?:运输|運輸|輸送|搬送|運搬)(?:时间|時間)|운송시간",
    ),
    new RegExp(`^(?!.*(?:return|back|empty|round|total)).*${CARRYING}(?:time|duration)`),
    whole(
      "tau|t[ji]?|times?|duration|(?:delivery|carry|carrying|drive|driving|move|trans)time",
      `(?:${VEHICLE})time|timeto(?:the)?(?:${MACHINE})|zeit|dauer|temps|duree|tiempo|duracion|tempo|время|时间|時間`,
    ),
  ],
  weight: [
    withSymbol(
      "w[ji]?",
      "(?:job|priority)?weight(?:s|ing|factor)?|w[ji]?|wt|wgt|gewicht(?:ung)?(?:sfaktor)?",
      "poids|pondera(?:tion|cion|cao|zione)|peso|waga|vikt|вес|权重|權重|重み|가중치",
    ),
    /^(?!.*(?:total|gross|net|tare)).*weight(?!ed)/,
    whole(
      "(?:job|order)?(?:prio|priori\\S{2,5}|importan\\S{2,3}|urgen\\S{1,3}|penalty)(?:per\\S+|score|level|class|rank|factor|value|points)?",
      "(?:holding|delay|waiting)cost|costofdelay|costper(?:hour|minute|day)|dringlichkeit|wichtigkeit",
      "priorytet|приоритет|важность|срочность|[优優]先(?:级|級|度|順位)?|重要[度性]|우선순위|중요도",
      "rank(?:ing)?|rang(?:folge|o)?|ранг|排名|順位|순위",
    ),
  ],
};

/** What a heading's words say, whatever else it has in it. */
export const says = {
  time: stems(
    "time|dura|\\btau|\\bt ?[ji]?$|zeit|dauer|tijd|tid\\b|temps|duree|t(?:ie|e)mpo|czas",
    "врем|длител|时间|時間|时长|시간",
  ),
  carrying: stems(
    `tra[n]?sport|\\b(?:${CARRYING}|${VEHICLE}|driv|carry|deliver|fahr|trajet|traslado|viaje)`,
    "доставк|перевоз|транспорт|运输|運輸|輸送|搬[送运]|運搬|운송",
  ),
  /** The whole way there and back, or only the way back. */
  wayBack: stems("return|round|\\bback|total|ruck|retour|vuelta|往返"),
  /** A name that a job's mass has too. */
  mass: stems(
    "^(?!.*(?:prio|factor)).*(?:weights?\\b|\\bw(?:g?t)?$|gewicht$|poids|peso|waga|vikt|вес)",
  ),
  urgency: stems("prio|import|urgen|weight|gewicht|dringl|wichtig|приоритет|важн|[优優]先|우선"),
  /** The number of something else, such as a customer. */
  code: stems("^id\\d|. (?:id|no|nr|number|code)$|nummer$"),
  /** What stands above a table with a number, and is no setting of this model. */
  noSetting: stems(
    "\\b(?:date|page|version|revision|printed|exported|created|phone|table|exercise|problem|example)",
    "\\b(?:shift|temp|operators?|staff|workers|jobs|orders|machines|ovens|count|seed|horizon|datum|seite|kw)\\b",
  ),
  rank: stems("\\bran[kg]|ранг|排名|順位|순위"),
  high: stems(
    "high|most|more|top|great|larg|big|max|first|soon|earl|urgent|critical|important|hoch|haut|elev|plus|alt[ao]|mayor",
    "выс|高|重要",
  ),
  low: stems(
    "\\b(?:low|least|less|small|min\\b|minim|last|normal|routine|niedrig|gering|bas(?:se)?\\b|faible|baj[ao]|menor)|низ|低",
  ),
  /** More names of totals. Unlike those of `summaryKind`, Batchyard's own files never marked them. */
  total: stems(
    "total[es]?\\b|overall\\b|^all(?: |$)|\\bsumm?[ae]?\\b|summe\\b|gesamt|celkem|toplam|yhteensa|osszesen|jumlah|subtot",
    "итог|всего|[合总總小][计計]|^計$|[합소총]계|المجموع",
  ),
};

export type SettingKey = PlantField | "name" | "format";

export const kindOf = (key: SettingKey) =>
  key === "name" ? "text" : key === "format" ? "count" : plantFields[key].kind;

/** Each must match the setting's own key, which is what Batchyard's files call it. */
export const settingWords: Record<SettingKey, RegExp> = {
  vehicles: withSymbol(
    "m",
    `(?:(?:number|no|num|n)(?:of)?)?(?:${VEHICLE})s(?:available)?|vehiclecount|fleet(?:size)?`,
    "(?:anzahl)?(?:fahrzeuge|stapler)|(?:nombrede|numerode)?vehicul[eo]s|车辆数量?",
  ),
  returnTime: withSymbol(
    "tau",
    `(?:${VEHICLE}|empty)?return(?:trip)?(?:time)?|empty(?:trip|move|travel)(?:time)?`,
    "ruck(?:fahrt?|kehr)(?:zeit)?|tempsderetour|tiempodere(?:torno|greso)|返[回程]时间",
  ),
  capacity: withSymbol(
    "c",
    `(?:batch|${MACHINE})?capacity|(?:max)?batchsize|jobsperbatch`,
    "(?:ofen|chargen)?kapazita?e?t|capacite|capacidade?|[炉批]?容量",
  ),
  batchTime: withSymbol(
    "pj?",
    `(?:batch|(?:batch)?process(?:ing)?|${MACHINE})(?:time|duration)|timeperbatch|pj`,
    "(?:chargen|bearbeitungs|prozess|ofen)(?:zeit|dauer)|tempsdetraitement|tiempodeproceso|批?(?:加工|处理)时间",
  ),
  batchCost: withSymbol("lambda|alphab?", "batch(?:ing)?costs?|costperbatch|chargenkosten"),
  timeUnit: whole("timeunits?|zeiteinheit"),
  startsAt: whole(
    "(?:shift)?starts?at|shiftstart(?:s|time)?|startof(?:the)?shift|schicht(?:beginn|start)",
  ),
  name: whole("(?:instance)?name"),
  format: whole("format"),
};

/** Columns that are known not to hold a job's id, transport time or weight. */
export const otherWords = {
  note: whole("notes?|comments?|remarks?|description|bemerkung(?:en)?|notiz(?:en)?|kommentar"),
  index: whole("index|idx|row(?:names?|id|number)?|unnamed0|x|1|level0"),
  unit: whole("units?|uom|einheit|unite|unidad|单位"),
  release: whole("(?:release|ready|available|earliest|freigabe|bereit).*|r[ji]|(?:释放|就绪)时间"),
  due: whole(
    "due.*|.*(?:duedate|deadline|termin|fallig).*|d[ji]|echeance|fecha(?:limite|deentrega)|срок|交货?期|納期",
  ),
  size: whole(
    "size|s[ji]|volume|mass[ea]?|(?:gross|net|tare)weight|length|width|height|depth|thickness|diameter",
    "lange|breite|hohe|重量|质量",
  ),
  quantity: whole("qty|quantity|pieces|pcs|menge|stuck(?:zahl)?|quantite|cantidad|数量"),
  family: whole("family|recipe|alloy|grade|material|temp(?:eratur[ea]?)?"),
  precedence: whole("predecessors?|after|dependson|vorganger"),
  place: whole(`${MACHINE}|line|shift|bay|zone|station|location`),
  known: whole(
    "(?:start|end|finish|completion|pickup|departure|arrival|setup)(?:date|time)?|date|cj|status",
    ".*(?:cost|price|kosten|preis|distance|strecke|entfernung|speed)s?",
    "customer|vehicle|depart|arrive|batch|position|ratio|weighted.*|seq(?:uence)?|year|week",
    "values?|settings?|parameters?|symbol",
  ),
};
