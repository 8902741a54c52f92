import type { Choice, Instance, Run, ScheduleDetail } from "../api/types";

/** The schedule that a question is about. */
export interface Subject {
  run: Run;
  instance: Instance;
  schedule: ScheduleDetail;
  /** How the server is told which one it is. */
  choice: Choice;
}

export interface AnswerProps {
  subject: Subject;
  onClose: () => void;
}
