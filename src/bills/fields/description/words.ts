// The trade's words and abbreviations, each reduced to the parts that it stands for.
import { memoize } from "../../../values/memoize";

/** Words that say nothing about the rate. */
const FILLER =
  "charge chg chrg rate fee element service svc usage usg traffic call per of use the for from to thru at on with by " +
  "access acc acs interlata intralata lata fga fgb fgc fgd fgabcd featuregroupa featuregroupb featuregroupd " +
  "prem premium billed each first initial additional addl thirdparty 3rdparty 3rdpty nonvoip tdmtraffic " +
  "perorder peroccurrence percircuit perline pertrunk perswitch perchannel perlocation perarrangement percustomer highcapacity hicap perani " +
  "pertermination function standard std calling series sms number company jurisdictional tandemrouted directrouted w x " +
  "rebill rebilled reversal backbilled backbill trueup priorperiod current continued contd " +
  "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august september " +
  "october november december";

/** The parts, and their other spellings. A spelling of several words is written without its spaces. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "": FILLER,
  originating: "orig org origination originated non8yy non8xx non800 nontollfree not8yy nottollfree",
  terminating: "terminated termg trmg",
  term: "trm",
  termination: "termn",
  "8yy": "8xx 800 888 tollfree 8nn",
  interstate: "inter interst interstateintl interstateinternational",
  intrastate: "intra intrast",
  voip: "voippstn tollvoip tollvoippstn",
  reciprocal: "recip recipcomp reciprocalcompensation localtraffic localminutes localmou localusage",
  minute: "min mou minuteofuse minutesofuse amou",
  mile: "mi mileage mlg milage variable mileagesensitive distancesensitive airlinemile",
  month: "monthly mo mrc recurring",
  once: "nrc nonrecurring onetime nonrec otc",
  event: "percall perattempt permessage percustomermessage",
  and: "plus including incl",
  switchedaccess: "swaccess swacc swa",
  composite: "blended bundled unified",
  local: "loc lcl",
  office: "endoffice eo endofc endoff centraloffice",
  switching: "switch swtg swg swch swtch swit switchng",
  switched: "swd swtchd",
  tandem: "tdm tndm tand tan",
  transport: "trans transp trnsp trnspt trnsprt tport xport transmission",
  facility: "fac facil facilities fclty",
  fixed: "fxd",
  common: "com cmn comm shared shrd",
  dedicated: "ded dedic",
  direct: "dir",
  trunk: "trk trunked trunking",
  port: "prt pt",
  carrier: "carr cxr",
  line: "ln",
  multiplexing: "mux muxing multiplex multiplexer mplx",
  query: "queries qry dip lookup",
  database: "db",
  lrn: "lnp localroutingnumber locationroutingnumber localnumberportability numberportability",
  lastresort: "default",
  sw: "swt",
  "basic query": "carrierid customerid customeridentification carrieridentification",
  "direct office trunk": "deot",
  "common multiplexing": "cmux",
  "local transport": "lt",
  translation: "xlation transl",
  destination: "dest",
  feature: "",
  ani: "automaticnumberidentification anidelivery anidelivered",
  bna: "billingnameandaddress billingnameaddress",
  entrance: "ent entr entrnc",
  channel: "chan chnl",
  interoffice: "",
  ds1: "t1 1544 1544mbps",
  "2wire": "2w twowire",
  "4wire": "4w fourwire",
  voice: "voicegrade vg",
  "911": "e911",
  installation: "install inst instl setup activation",
  establishment: "",
  order: "ord ordering asr accessservicerequest",
  change: "chng chge",
  expedite: "expedited",
  cancellation: "cancel cancelled canceled",
  acna: "accesscarriernameabbreviation",
  ban: "billingaccountnumber",
  ckr: "customercircuitidentification",
  cic: "carrieridentificationcode",
  returned: "return bad dishonored bounced",
  check: "cheque chk",
  restoration: "restoral restore reconnection reconnect",
  lsr: "localservicerequest",
  electronic: "mechanized",
  pic: "presubscription",
  invoice: "bill billing",
  paper: "cdrom printed",
  "local switching": "ls ls1 ls2 lsw",
  "office switching": "eos",
  "office local switching": "eols",
  "common trunk port": "ctp",
  "office common trunk port": "eoctp",
  "tandem common trunk port": "tctp",
  "carrier common line": "ccl cclc",
  "tandem switching": "ts tsw ats",
  "8yy joint": "joint",
  "8yy joint tandem switched transport": "jtst jtsta",
  "tandem switched transport": "tst",
  "transport fixed": "tt tstt ltt ctt",
  "transport facility": "tf tsf tstf ltf ctf",
  "tandem multiplexing": "tm tmux",
  "common transport multiplexing": "ctm",
  "database query": "dbq",
  "entrance facility": "ef",
  "dedicated trunk port": "dtp",
  "dedicated tandem trunk port": "dttp",
  "direct trunk transport": "dtt",
  "direct trunk facility": "dtf",
  "interoffice channel": "ioc",
  "returned check": "nsf insufficientfunds",
};

/** Parts that have only the one spelling. */
const PLAIN =
  "basic pots handling vertical optional request recording message connect ds0 ds3 higher digital date due " +
  "design opening payment manual processing simultaneous surcharge";

export const WORDS = new Map<string, readonly string[]>(PLAIN.split(" ").map((word) => [word, [word]]));
for (const [meaning, spellings] of Object.entries(SPELLINGS)) {
  const parts = meaning ? meaning.split(" ") : [];
  for (const spelling of [...(parts.length === 1 ? parts : []), ...spellings.split(" ")])
    if (spelling) WORDS.set(spelling, parts);
}

const BEGINNINGS = new Set([...WORDS.keys()].flatMap((word) => Array.from(word, (_, at) => word.slice(0, at + 1))));
/** A number, a date or an end office's code. */
const REFERENCE = /^(?:\d+|[a-z]{6}\w\w[a-z\d]\w[\dt])$/;

const SHORTENED =
  "switching switched transport facility tandem common trunk originating terminating termination multiplexing dedicated entrance local mileage carrier installation interstate intrastate".split(
    " ",
  );

/** Billing systems cut a word short, or drop its vowels: "TRANSP", "SWTCHG", "CMMN". */
const lengthened = memoize((short: string): readonly string[] | undefined => {
  if (!/^[a-z]{4,12}$/.test(short)) return undefined;
  const isBare = !/.[aeiou]/.test(short);
  const [word, other] = SHORTENED.filter((long) => {
    if (
      long[0] !== short[0] ||
      !(isBare || long.startsWith(short) || long.length - short.length < (short.length > 5 ? 3 : 2))
    )
      return false;
    let found = 0;
    for (const letter of long) if (letter === short[found]) found++;
    return found === short.length;
  });
  // What fits two words is a short form of both, or of neither.
  const shared = word === "switching" ? "sw" : word === "terminating" ? "term" : "";
  return WORDS.get(other ? shared : (word ?? ""));
});

export function wordsOf(text: unknown): string[] {
  return (
    String(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** A word or a phrase. One that the trade does not have comes without parts. */
export interface Phrase {
  text: string;
  parts: readonly string[] | undefined;
}

/** Splits a text into the longest phrases that are known. */
export function readWords(description: string): Phrase[] {
  const words = wordsOf(description);
  const phrases: Phrase[] = [];
  for (let at = 0; at < words.length;) {
    let [size, joined] = [1, ""];
    let parts: Phrase["parts"];
    for (let end = at; end < words.length && (end === at || BEGINNINGS.has(joined)); end++) {
      joined += words[end] ?? "";
      const known =
        WORDS.get(joined) ??
        (joined.length > 2 && joined !== "terms" ? WORDS.get(joined.replace(/s$/, "")) : undefined);
      if (known) [parts, size] = [known, end - at + 1];
    }
    const text = words.slice(at, (at += size)).join(" ");
    if ((at === words.length || at === 1) && words.length > 1)
      parts ??= text === "o" ? ["originating"] : text === "t" ? ["terminating"] : parts;
    phrases.push({
      text,
      parts: parts ?? lengthened(text) ?? (REFERENCE.test(text) && /\d/.test(text) ? [] : undefined),
    });
  }
  return phrases;
}
