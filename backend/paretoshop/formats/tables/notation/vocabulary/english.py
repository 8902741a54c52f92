"""English words."""

from paretoshop.formats.tables.notation.vocabulary.terms import Term

WORDS = {
    Term.ID: r"id|no|nr|n|num|number|code|ref",
    Term.ID_SUFFIX: r" ?(name|id|no|nr|number|code)",
    Term.OF: r"of",
    Term.JOB: r"jobs?",
    Term.RESOURCE: r"machines?|resources?|work ?cent(er|re)",
    Term.STAGE: r"stage|station|operation|op|step",
    Term.DURATION: r"times?|durations?",
    Term.DATE: r"date",
    Term.PIECE: r"unit|piece|pc|pcs|part|item",
    Term.PER: r"per",
    Term.COUNTED: r"qty|quantity|amount|balance|units|pieces|pcs",
    Term.ALLOWED: r"required|needed|assigned|allowed|eligible|possible|alternative|compatible",
    Term.NAME: r"name|j|<JOB>( ?(name|<ID>))?|<ID>( <OF>)? <JOB>",
    Term.ROW_NUMBER: r"n|no|nr|num|number|lp|l p|s ?no?|s[lr] no|idx|index|pos|position|seq"
    r"|sequence|(row|line) ?(no|number)|row( \w+)?|unnamed \d+",
    Term.DUE: r"(?!<COUNTED> )(\w+ )*(due ?(date|time)?s?|deadlines?)( \w+)*|dd?|d ?j|(delivery"
    r"|ship|promised?|required|need(ed)? by)( date| by)?|date due|d i|d dates?"
    r"|(need(ed)?|required|wanted) (on|date)|date (needed|required|promised|wanted)"
    r"|(req|reqd|requirements?|request(ed)?|(requested|promised|required) (delivery|ship)) date",
    Term.RELEASE: r"(?!<COUNTED> )(\w+ )*(released?|ready|arrival|available) ?(date|time|at"
    r"|from)?s?|r|r ?j|r i|r (dates?|times?)|earliest start|submi(t|ssion) (date|time)",
    Term.WEIGHT: r"((job|priority|tardiness) )?weights?|importance|w|w ?j|w i",
    Term.FAMILY: r"(\w+ )*family( \w+)*|(setup|product) group",
    Term.TIME: r"((proc(ess(ing)?)?|run|unit|cycle|operation|job) ?)?<DURATION>|processing|pt?"
    r"|p ?j|p i|p times?|hours|minutes",
    Term.QUANTITY: r"(\w+ )*(qty|quantity|pieces|pcs|units|amount|demand|count|copies)( \w+)?"
    r"|(batch|lot) size|(qty|quantity) (to|in) \w+",
    Term.PRIORITY: r"priority|prio|penalty|rank",
    Term.SETUP: r"(\w+ )*(set ?up|change ?over)s?( \w+)*",
    Term.REMARK: r"(\w+ )*(notes?|comments?|remarks?|description|customer|client|status|costs?"
    r"|price|value|revenue|profit|margin|date|eur|usd|gbp|progress|percent|pct)"
    r"|(cost|price|total)( \w+)*|sum|year|week"
    r"|kg|slack|lead ?time|(net|gross|unit|piece) weight|temperature|stock|inventory|shift"
    r"|days (late|open)|(days )?overdue|balance due|area|volume|speed|hour|(start|end)( time)?"
    r"|(\w+ )+(?<!to )(size|yield|limit|capacity|factor|ratio|efficiency)"
    r"|width|length|height|depth|thickness|diameter",
    Term.LABEL: r"(\w+ )*<ID>|<ID>( \w+)+|sku|po|wo|((work|sales|production"
    r"|purchase) ?)?orders?( name)?|(task|part|item|product|batch|lot)s?( name)?",
    Term.ORDER: r"(((work|shop|sales|customer|prod(uction)?|manufacturing|sub) ?)?order|wo|mo)"
    r"<ID_SUFFIX>?",
    Term.PRODUCT: r"(part|product|item|batch|lot)<ID_SUFFIX>?",
    Term.MACHINE: r"(<ALLOWED> )?(machine|resource|(work ?)?station"
    r"|equipment)( <ALLOWED>)?<ID_SUFFIX>?|machine (or )?work ?cent(er|re)|work ?cent(er"
    r"|re) (or )?machine|mach<ID_SUFFIX>|prod(uction)? line",
    Term.MACHINES: r"(<ALLOWED> )?(machines|resources|(work ?)?stations)( <ALLOWED>)?"
    r"|(<ALLOWED> )?(machine|resource) (ids|list|options)|members",
    Term.MACHINE_KIND: r"line|press|cell|printer|oven|furnace|lathe|loom",
    Term.CENTRE: r"(<ALLOWED> )?((work ?cent(er|re)s?|wo?rk ctr|wc|(machine|resource) (group"
    r"|type))<ID_SUFFIX>?|capability)",
    Term.STEP: r"(op|oper|operation|step|routing|route|proc|process) ?(seq|sequence|order|index)"
    r"( no)?|oper( <ID>)?|(seq|sequence) (no|num|number)",
    Term.OPERATION: r"(op|operation|step) (description|desc|text|type)|activity|process( name)?",
    Term.INSTANCE: r"(instance|scenario|problem|data ?set)<ID_SUFFIX>?",
    Term.OPERATION_FAMILY: r"(op|operation|step) family",
    Term.SETUP_TIME: r"(<PLANNED> )?(machine )?set ?up( ?<DURATION>)?",
    Term.WAIT: r"(wait|waiting|lag|cooling|curing|drying|transport|move)( time)?( after)?",
    Term.AFTER: r"(after|predecessors?|depends on|preceded by|waits for)( (job|order)s?)?( id)?",
    Term.COUNT: r"(machine )?count|(number|no) of machines|quantity|qty|units",
    Term.FROM: r"(down )?(from|start|begin)( date| time)?",
    Term.TO: r"(down )?(to|until|end|finish)( date| time)?",
    Term.REASON: r"reason|cause|notes?|comments?|description",
    Term.DAYS: r"(working )?days",
    Term.HOURS: r"(working )?hours",
    Term.BREAKS: r"breaks?",
    Term.HOLIDAYS: r"holidays?|days off",
    Term.UNIT: r"(time )?unit",
    Term.START: r"start( date)?",
    Term.SECONDS: r"s|secs?|seconds?",
    Term.MINUTES: r"mins?|minutes?",
    Term.HOURS_UNIT: r"h|hrs?|hours?",
    Term.DAYS_UNIT: r"d|days?",
    Term.WEEKS: r"wks?|weeks?",
    Term.WORK_CENTRES: r"work ?cent(er|re)s?|(machine )?groups|machines|resources",
    Term.DOWNTIME: r"down ?times?|maintenance|outages?|breakdowns?|unavailab(le|ility)",
    Term.SHIFTS: r"shifts|machine calendars?",
    Term.MACHINE_ORDER: r"(machines?( (order|sequence)s?)?|rout(e|ing)s?)( table| matrix)?",
    Term.EARLIER_STEPS: r"(predecessors?|preceding|previous|prev|pred) (<STAGE>|<RESOURCE>|task)s?"
    r"( ids?)?",
    Term.CHANGEOVERS: r"change ?overs?|set ?ups?",
    Term.SETTINGS: r"shop|settings|calendar",
    Term.TOTAL: r"(grand |sub ?)?totals?|sum|average",
    Term.SUMMARY: r"max(imum)?|min(imum)?|mean|(available )?capacity|utili[sz]ation|load",
    Term.IN: r"in",
    Term.PLANNED: r"planned|plan|standard|std|expected|estimated|est|target",
    Term.FRAGMENT: r"item|part|product|prod|material|order|job|work|shop|sales|machine|mach"
    r"|center|centre|process|proc|operation|oper|op|step|sequence|seq|setup|run|cycle|time|hours"
    r"|hrs|due|need|req|delivery|release|date|quantity|qty|open|remaining|done|scrap|base|status"
    r"|unit|cost|name|number|num|code|no|nr|id",
    Term.ATTRIBUTE: r"((product|item|part|order|material) )?(type|category|class)|(storage"
    r"|bin) (location|bin)|location|revision|rev|version|scrap (rate|factor)|efficiency|yield"
    r"|size ?\d*|density|pressure|month|cavities|tools?|plant <ID>",
    Term.LABOUR: r"((no|number) of )?(operators?|workers?|crew|staff|people|persons"
    r"|employees)( (count|size|needed|required))?|head ?count|manpower",
    Term.TOOL: r"(tools?|tooling|mou?lds?|dies?|fixtures?|jigs?)( (<ID>|name|needed|required))?",
    Term.LAG: r"(wait|waiting|lag|delay|transport|transit)( time)?( after( \w+)*| \d+)?",
    Term.PERHAPS_DUE: r"target|(delivery|finish|completion) time|finish by|latest( \w+)?|needed"
    r"|required|edd",
    Term.PERHAPS_RELEASE: r"earliest",
    Term.DUE_OR_STAGE: r"ship|delivery|d",
    Term.WEIGHT_OR_MASS: r"weight",
    Term.FAMILY_WORD: r"family",
    Term.SECOND_LINE: r"name|no|nr|number|units?",
    Term.WORK_ORDER: r"((work|shop|job|prod|production|process|mfg|manufacturing) ?order|wo"
    r"|mo)<ID_SUFFIX>?",
    Term.ROUTING: r"(routing|route)<ID_SUFFIX>?",
    Term.MATERIAL: r"(material|sku|article|model)<ID_SUFFIX>?",
    Term.COMPONENT: r"components?|comp|bom|ingredients?",
    Term.RUN_TIME: r"(<PLANNED> )?((run|running|machine|machining|proc|process|processing|cycle"
    r"|operation|op|piece|unit)( ?<DURATION>)?|<DURATION>)",
    Term.OTHER_TIME: r"actual|act|confirmed|booked|real|elapsed|idle|queue|lead|total|labou?r"
    r"|qtime|delay|tardiness|completion|operator|man|teardown|slack|float|safety|buffer",
    Term.RATE: r"((<PLANNED>|run|prod(uction)?|machine|line|output|hourly) )*(rate|throughput)"
    r"|capacity|[up]ph",
    Term.PIECE_TIME: r"(unit|cycle) time",
    Term.WHOLE_TIME: r"(<PLANNED> )?<DURATION>( ms)?",
    Term.BURST: r"(cpu )?burst( time)?",
    Term.PER_LOT: r"<PER> (batch|lot|order|run)",
    Term.UNIT_WORD: r"units?|uom|um",
    Term.BASE_QUANTITY: r"(base|basis|per) (qty|quantity)|time basis|basis",
    Term.ORDERED: r"ordered|order|planned|target|total",
    Term.DONE: r"done|completed?|finished|produced|confirmed|delivered|made|good|yield",
    Term.REMAINING: r"remaining|remain|rem|open|outstanding|left|balance|rest|to go",
    Term.OTHER_QUANTITY: r"<COMPONENT>|scrap|scrapped|rejected|rework|stock|hand|reserved|issued"
    r"|withdrawn|min|max|base|pack|pallet|amount|count",
    Term.STATUS: r"((order|job|op|operation|system|production|prod|wo|work order) )?(status"
    r"|state)",
    Term.FINISHED: r"done|completed?|finished|closed|cancell?ed|shipped|delivered"
    r"|technically completed?|(\w+ )*(teco|cnf|clsd|dlv)( \w+)*",
    Term.YES: r"yes|y|x|true",
    Term.NOT_APPLICABLE: r"n a|na|none|skip",
    Term.OUTPUT: r"units|pieces|pcs?|parts|kg|m",
    Term.MONTHS: r"january february march april may june july august september october november"
    r" december",
    Term.WEEKDAYS: r"monday tuesday wednesday thursday friday saturday sunday",
    Term.WEEK_FILLER: r"from",
    Term.UNTIL: r"to|thru|through|until",
    Term.AND: r"and",
    Term.TOTAL_STEM: r"tota|sum|average",
    Term.URGENT: r"urgent|rush|critical|hot|asap|emergency|expedited?|top|highest|very high",
    Term.HIGH: r"high|important",
    Term.NORMAL: r"normal|medium|med|standard|regular|routine",
    Term.LOW: r"low",
    Term.LOWEST: r"lowest|very low",
}
