export interface Job {
  start: Date
}
