"""The largest input that is accepted. Each limit lies well above real use."""

MAX_JOBS = 5_000
MAX_MACHINES = 200
MAX_JOB_SHOP_JOBS = 20_000
MAX_JOB_SHOP_MACHINES = 500
MAX_OPERATIONS = 100_000  # of a job shop
MAX_ALTERNATIVES = 2_000_000  # pairs of an operation and a machine that can do it
MAX_LINKS = 200_000  # entries over all jobs' `after`
MAX_GROUPS = 1_000
MAX_DOWNTIME = 200_000  # periods, over all machines
MAX_CALENDAR_SHIFTS = 2_000_000  # over all machines' own calendars, up to the last holiday
MAX_DETAILS = 100  # of one job
MAX_DETAIL_LENGTH = 1_000
MAX_CHANGEOVERS = 10_000_000  # entries over all changeover matrices
MAX_NAME_LENGTH = 200
MAX_HOLIDAYS = 5_000
MAX_PERIODS = 24  # shifts, or breaks, in a day
MAX_NUMBER = 10**15  # every whole number up to here is exact as a float
MAX_FILE_BYTES = 50 * 2**20
MAX_INSTANCES = 1_000  # in one file
MAX_COLUMNS = MAX_JOBS + 50  # of a sheet, which may have a job in each
MAX_ROWS = 300_000  # of a sheet, which may have an operation in each
MAX_CELLS = 4_000_000  # over all sheets and files of an import
MAX_SHEETS = 500
MAX_MAPPINGS = 500  # saved on a server
MAX_WORKBOOK_MEMORY = 1_024 * 2**20
MAX_WORKBOOK_SECONDS = 10
MAX_JSON_PARTS = 3_000_000  # lists, objects and fields

MAX_OBJECTIVES = 4
MAX_SECONDS = 24 * 3600
MAX_GENERATIONS = 10**9
MAX_EVALUATIONS = 10**15
MAX_THREADS = 64
MAX_ISLANDS = 64
MAX_QUEUED_RUNS = 1_000
MAX_COMPARED_RUNS = 50
MAX_STARS = 100  # of one run
MAX_COSTED_OPERATIONS = 100_000  # over the schedules that a server times for one suggestion
MAX_FITTING = 2_000_000  # operations fitted into a plan × the plan's operations
MAX_LOAD_PERIODS = 400
MAX_SEED = 2**53 - 1  # survives JSON in a browser

MAX_STUDY_INSTANCES = 2_000
MAX_STUDY_RUNS = 20_000
MAX_STUDY_TIMES = 2_000_000  # jobs × machines, and changeovers, over all its instances
MAX_KEY_PARTS = 16  # of a dotted key in TOML
MAX_QUEUED_STUDY_RUNS = 100_000

MAX_POPULATION = 10_000
MAX_POPULATION_GENES = 5_000_000  # members × jobs
MAX_POPULATION_OPERATIONS = 500_000_000  # members × jobs × machines
MAX_POPULATION_COMPARISONS = 2_000_000_000  # where all pairs of jobs or of members are compared

MAX_OPTIONS_BYTES = 2**20  # a request that holds no instance
MAX_WORKING_PERIODS = 20_000  # listed with a schedule
MAX_PAGE_SIZE = 500
MAX_HEAVY_REQUESTS = 2  # at once; they share one interpreter, so more would only take memory
MAX_SMALL_BYTES = 2**20  # of an instance's JSON, and of a body, to pass the heavy requests
MAX_WAITING_REQUESTS = 100
MAX_STALL_SECONDS = 30  # of a client that has a turn
MAX_STREAMS = 2_000
