"""The notions that a language has words for."""

from enum import Enum, auto


class Term(Enum):
    # Words that others are built from
    ID = auto()
    ID_SUFFIX = auto()
    OF = auto()
    JOB = auto()
    RESOURCE = auto()
    STAGE = auto()
    DURATION = auto()
    DATE = auto()
    PIECE = auto()
    PER = auto()
    COUNTED = auto()  # `Qty due` holds no dates
    ALLOWED = auto()
    IN = auto()  # as in `Times in hours`
    PLANNED = auto()
    FRAGMENT = auto()  # of a glued heading, such as `itemno`

    # Headings in any table of jobs
    NAME = auto()
    ROW_NUMBER = auto()
    DUE = auto()
    RELEASE = auto()
    WEIGHT = auto()
    FAMILY = auto()
    TIME = auto()
    QUANTITY = auto()
    PRIORITY = auto()
    SETUP = auto()
    REMARK = auto()  # figures and text that do not bear on a schedule
    LABEL = auto()  # names the jobs if no heading means NAME

    # Headings that speak against a machine
    ATTRIBUTE = auto()  # like REMARK, but its text may name the jobs
    LABOUR = auto()
    TOOL = auto()
    LAG = auto()  # a WAIT that is hardly a machine's name
    PERHAPS_DUE = auto()
    PERHAPS_RELEASE = auto()
    DUE_OR_STAGE = auto()
    WEIGHT_OR_MASS = auto()
    FAMILY_WORD = auto()
    SECOND_LINE = auto()  # of a heading over names

    # Headings and cells in an export of orders
    WORK_ORDER = auto()
    ROUTING = auto()
    MATERIAL = auto()
    COMPONENT = auto()
    RUN_TIME = auto()
    OTHER_TIME = auto()  # a word that tells a time from the run time
    RATE = auto()  # pieces in a time, where no unit says so
    PIECE_TIME = auto()
    WHOLE_TIME = auto()  # a RUN_TIME that cannot be the name of a stage
    BURST = auto()  # the run time of a computer's job
    PER_LOT = auto()  # what any setup is
    UNIT_WORD = auto()
    BASE_QUANTITY = auto()
    ORDERED = auto()
    DONE = auto()
    REMAINING = auto()
    OTHER_QUANTITY = auto()  # a word that tells a quantity from the order's
    STATUS = auto()
    FINISHED = auto()
    YES = auto()
    NOT_APPLICABLE = auto()

    # Headings in a routing sheet
    ORDER = auto()
    PRODUCT = auto()
    MACHINE = auto()
    MACHINES = auto()  # several to a cell, or their number
    MACHINE_KIND = auto()  # heads machines only if its cells are named like them
    CENTRE = auto()
    STEP = auto()
    OPERATION = auto()
    OPERATION_FAMILY = auto()
    INSTANCE = auto()
    SETUP_TIME = auto()
    WAIT = auto()
    AFTER = auto()

    # Headings in tables about machines, and settings
    COUNT = auto()
    FROM = auto()
    TO = auto()
    REASON = auto()
    DAYS = auto()
    HOURS = auto()
    BREAKS = auto()
    HOLIDAYS = auto()
    UNIT = auto()
    START = auto()

    # Priorities in words
    URGENT = auto()
    HIGH = auto()
    NORMAL = auto()
    LOW = auto()
    LOWEST = auto()

    # Units
    SECONDS = auto()
    MINUTES = auto()
    HOURS_UNIT = auto()
    DAYS_UNIT = auto()
    WEEKS = auto()
    OUTPUT = auto()  # what a rate counts

    # Dates and working weeks. The words of a week in prose keep their accents.
    MONTHS = auto()  # in order, parted by spaces; a slash parts spellings
    WEEKDAYS = auto()  # likewise, from Monday
    WEEK_FILLER = auto()
    UNTIL = auto()
    AND = auto()

    # Titles, and labels of rows
    WORK_CENTRES = auto()
    DOWNTIME = auto()
    SHIFTS = auto()
    MACHINE_ORDER = auto()
    EARLIER_STEPS = auto()  # those that a step waits for
    CHANGEOVERS = auto()
    SETTINGS = auto()
    TOTAL = auto()
    TOTAL_STEM = auto()  # a quick test for TOTAL, in text as it stands
    SUMMARY = auto()  # a row under the totals, such as Capacity
