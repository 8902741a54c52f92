import type { components } from "./schema";

type Schemas = components["schemas"];

export type AlgorithmInfo = Schemas["AlgorithmInfo"];
export type BaselineMarker = Schemas["BaselineMarker"];
export type Baselines = Schemas["Baselines"];
export type Calendar = Schemas["Calendar"];
export type CentreLoad = Schemas["CentreLoad"];
export type ChainLink = Schemas["Link"];
export type ColumnReport = Schemas["ColumnReport"];
export type ComparedRun = Schemas["ComparedRun"];
export type Comparison = Schemas["Comparison"];
export type ComparisonRequest = Schemas["ComparisonRequest"];
export type Costs = Schemas["Costs"];
export type Definition = Schemas["Definition"];
export type DeliveryReply = Schemas["DeliveryReply"];
export type DeliveryRequest = Schemas["DeliveryRequest"];
export type Difference = Schemas["Difference"];
export type ExampleInfo = Schemas["ExampleInfo"];
export type Explanation = Schemas["Explanation"];
export type Fault = Schemas["Fault"];
export type Front = Schemas["Front"];
export type FrontPoint = Schemas["FrontPoint"];
export type GeneratorInfo = Schemas["GeneratorInfo"];
export type ImportedInstance = Schemas["ImportedInstance"];
export type ImportOptions = Omit<Schemas["ImportForm"], "file" | "preview" | "mapping_file">;
export type ImportPreview = Schemas["ImportPreview"];
export type Instance = InstanceDetail["instance"];
export type InstanceDetail = Schemas["InstanceDetail"];
export type InstanceSet = Schemas["InstanceSet"];
export type InstanceSummary = Schemas["InstanceSummary"];
export type JobOutcome = Schemas["JobOutcome"];
export type JoinReport = Schemas["JoinReport"];
export type Load = Schemas["Load"];
export type LoadPeriodKind = NonNullable<Schemas["LoadRequest"]["period"]>;
export type MappingSummary = Schemas["MappingSummary"];
export type MeasureInfo = Schemas["MeasureInfo"];
export type ObjectiveInfo = Schemas["ObjectiveInfo"];
export type Origin = Schemas["Origin"];
export type PlanInUse = Schemas["PlanInUse"];
export type Question = Schemas["Question"];
export type ReplanPreview = Schemas["ReplanPreview"];
export type ReplanRequest = Schemas["ReplanRequest"];
export type ReplanSummary = Schemas["ReplanSummary"];
export type Result = Schemas["Result"];
export type ResultTable = Schemas["ResultTable"];
export type Run = Schemas["Run"];
export type RunRequest = Schemas["RunRequest"];
export type ScheduleDetail = Schemas["ScheduleDetail"];
export type ScheduledOperation = Schemas["ScheduledOperation"];
export type Setting = Schemas["Setting"];
export type SheetReport = Schemas["SheetReport"];
export type Star = Schemas["Star"];
export type Study = Schemas["Study"];
export type StudyResults = Schemas["StudyResults"];
export type Suggestion = Schemas["Suggestion"];
export type Trial = Schemas["Trial"];
export type WorkingPeriod = Schemas["WorkingPeriod"];

/** One schedule of a run. */
export type Choice =
  { point_id: number } | { star_id: string } | { baseline: string } | { sequences: string[][] };

/** The part of a run's request that the form sets. */
export type Settings = Pick<
  RunRequest,
  "time_limit" | "generations" | "seed" | "lexicographic" | "params" | "islands"
> &
  Pick<Run, "algorithm" | "objectives">;
