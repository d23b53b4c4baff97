import { CheckpointError } from "../Checkpoint.js"

const PROBLEMS = {
  Damaged: "is damaged. Delete it to start afresh.",
  NewerVersion: "was written by a newer pagepace. Upgrade, or delete it to start afresh.",
  DifferentRequest:
    "belongs to a different request: the URL, body, paging options or maximums differ. Repeat the original request, or delete it to start afresh."
}

/** The refusal of a checkpoint. */
export const refusalOf = (name: string, reason: keyof typeof PROBLEMS): CheckpointError =>
  new CheckpointError({ reason, message: `The checkpoint "${name}" ${PROBLEMS[reason]}` })
