import type { Job } from '../../../job/job.js'
import type { Member } from '../../../model/types.js'
import type { Section } from '../plan.js'

/** What the parts of one section are made with. */
export interface Context {
  readonly job: Job
  readonly section: Section
  /** The anchor of the section's own heading, with its `#`. */
  readonly href: string
  /** The section that explains an option in full, which is the first that takes it. */
  explaining(option: Member): Section | undefined
  linkTo(section: Section): string
}
